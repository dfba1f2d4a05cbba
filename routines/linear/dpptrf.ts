import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { choleskyFactor } from './kinds/definite.js';
import { factor } from './tasks/solving.js';

/**
 * Computes the Cholesky factorization of a symmetric or Hermitian positive definite A in packed storage, in Gustavson's
 * recursive form.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param ap - The triangle of A, packed by columns in n·(n + 1)/2 entries. Gets U or L of A = Uᴴ·U = L·Lᴴ, in the same
 *   places.
 * @param info - Gets 0, or −i if argument i was refused, or i if the leading minor of order i is not positive, so that
 *   A is not positive definite.
 * @returns `info`.
 */
export const [spptrf, dpptrf, cpptrf, zpptrf] = family(
  'spptrf dpptrf cpptrf zpptrf',
  'uplo:UL n ap:x[] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n');
    return factor(call, choleskyFactor(call, 'ap', lower, 'update'));
  },
);
