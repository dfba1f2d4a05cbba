import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { choleskyFactor } from './kinds/definite.js';
import { factorAndSolve } from './tasks/solving.js';

/**
 * Solves A·X = B for a symmetric or Hermitian positive definite A, by the Cholesky factorization.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - A, in that triangle. Gets U or L of A = Uᴴ·U = L·Lᴴ, in the same places.
 * @param lda - At least max(1, n).
 * @param b - The n×nrhs matrix B. Gets X, if A is positive definite.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if the leading minor of order i is not positive, so that
 *   A is not positive definite.
 * @returns `info`.
 */
export const [sposv, dposv, cposv, zposv] = family(
  'sposv dposv cposv zposv',
  'uplo:UL n nrhs a:x[] lda b:x[] ldb info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'lda', 'ldb');
    return factorAndSolve(call, choleskyFactor(call, 'a', lower, 'update'));
  },
);
