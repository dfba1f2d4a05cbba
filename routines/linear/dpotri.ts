import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { invertCholeskyFactor } from './kinds/definite.js';

/**
 * Computes A⁻¹ from the Cholesky factor of `dpotrf`.
 *
 * @param uplo - `'U'` or `'L'`, as it was for `dpotrf`.
 * @param n - Order of A.
 * @param a - The factor. Gets that triangle of A⁻¹, unless A is singular.
 * @param lda - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if the factor's entry (i, i) is zero, so that A is
 *   singular.
 * @returns `info`.
 */
export const [spotri, dpotri, cpotri, zpotri] = family(
  'spotri dpotri cpotri zpotri',
  'uplo:UL n a:x[] lda info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n');
    checkLeading(call, 'lda');
    return invertCholeskyFactor(call, 'a', lower);
  },
);
