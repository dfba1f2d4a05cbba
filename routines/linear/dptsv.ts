import { family } from '../call/family.js';
import { checkLeading } from './checks.js';
import { definiteTridiagonal } from './kinds/definite-tridiagonal.js';
import { factorAndSolve } from './tasks/solving.js';

/**
 * Solves A·X = B for a symmetric or Hermitian positive definite tridiagonal A, by the factorization L·D·Lᴴ.
 *
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param d - The n entries of the diagonal, which are real. Gets D's.
 * @param e - The n − 1 entries below the diagonal. Gets L's, of A = L·D·Lᴴ.
 * @param b - The n×nrhs matrix B. Gets X, if A is positive definite.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if the leading minor of order i is not positive, so that
 *   A is not positive definite.
 * @returns `info`.
 */
export const [sptsv, dptsv, cptsv, zptsv] = family(
  'sptsv dptsv cptsv zptsv',
  'n nrhs d:r[] e:x[] b:x[] ldb info',
  (call) => {
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb');
    return factorAndSolve(call, definiteTridiagonal(call, ['d', 'e'], 'update'));
  },
);
