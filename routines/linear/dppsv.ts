import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { choleskyFactor } from './kinds/definite.js';
import { factorAndSolve } from './tasks/solving.js';

/**
 * Solves A·X = B for a symmetric or Hermitian positive definite A in packed storage, by the Cholesky factorization.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - The triangle of A, packed by columns in n·(n + 1)/2 entries. Gets U or L of A = Uᴴ·U = L·Lᴴ, in the same
 *   places.
 * @param b - The n×nrhs matrix B. Gets X, if A is positive definite.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if the leading minor of order i is not positive, so that
 *   A is not positive definite.
 * @returns `info`.
 */
export const [sppsv, dppsv, cppsv, zppsv] = family(
  'sppsv dppsv cppsv zppsv',
  'uplo:UL n nrhs ap:x[] b:x[] ldb info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb');
    return factorAndSolve(call, choleskyFactor(call, 'ap', lower, 'update'));
  },
);
