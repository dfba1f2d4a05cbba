import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { invertCholeskyFactor } from './kinds/definite.js';

/**
 * Computes A⁻¹ from the Cholesky factor of `dpptrf`.
 *
 * @param uplo - `'U'` or `'L'`, as it was for `dpptrf`.
 * @param n - Order of A.
 * @param ap - The factor. Gets that triangle of A⁻¹, unless A is singular.
 * @param info - Gets 0, or −i if argument i was refused, or i if the factor's entry (i, i) is zero, so that A is
 *   singular.
 * @returns `info`.
 */
export const [spptri, dpptri, cpptri, zpptri] = family(
  'spptri dpptri cpptri zpptri',
  'uplo:UL n ap:x[] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n');
    return invertCholeskyFactor(call, 'ap', lower);
  },
);
