import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { choleskyFactor } from './kinds/definite.js';
import { factor } from './tasks/solving.js';

/**
 * Computes the Cholesky factorization of a symmetric or Hermitian positive definite A, in Gustavson's recursive form.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param a - A, in that triangle. Gets U or L of A = Uᴴ·U = L·Lᴴ, in the same places.
 * @param lda - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if the leading minor of order i is not positive, so that
 *   A is not positive definite.
 * @returns `info`.
 */
export const [spotrf, dpotrf, cpotrf, zpotrf] = family(
  'spotrf dpotrf cpotrf zpotrf',
  'uplo:UL n a:x[] lda info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n');
    checkLeading(call, 'lda');
    return factor(call, choleskyFactor(call, 'a', lower, 'update'));
  },
);
