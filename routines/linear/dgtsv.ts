import { solveTridiagonal, tridiagonalScratch } from '../../lib/linear/tridiagonal-lu.js';
import { family } from '../call/family.js';
import { checkLeading } from './checks.js';
import { diagonals } from './kinds/tridiagonal.js';

/**
 * Solves A·X = B for a tridiagonal A, by Gaussian elimination with partial pivoting. It keeps no multipliers; `dgttrf`
 * does.
 *
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param dl - The n − 1 entries below the diagonal. The first n − 2 get U's second diagonal above the main one.
 * @param d - The n entries of the diagonal. Gets U's.
 * @param du - The n − 1 entries above the diagonal. Gets U's.
 * @param b - The n×nrhs matrix B. Gets X, unless A is singular.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if U(i, i) is exactly zero, so that A is singular.
 * @returns `info`.
 */
export const [sgtsv, dgtsv, cgtsv, zgtsv] = family(
  'sgtsv dgtsv cgtsv zgtsv',
  'n nrhs dl:x[] d:x[] du:x[] b:x[] ldb info',
  (call) => {
    const { n, nrhs } = call.args;
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb');
    const a = diagonals(call, ['dl', 'd', 'du'], 'update');
    const b = call.matrix('b', n, nrhs, 'update');
    return call.runInPlace(tridiagonalScratch(n, nrhs), (ws) => solveTridiagonal(ws, a(), b.view));
  },
);
