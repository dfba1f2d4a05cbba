import { family } from '../call/family.js';
import { checkLeading, checkWork } from './checks.js';
import { tridiagonalLuFactors, tridiagonalMatrix } from './kinds/tridiagonal.js';
import { factorsRole, solveExpertly } from './tasks/expert.js';

/**
 * Solves A·X = B for a tridiagonal A, by Gaussian elimination with partial pivoting, refines the solution, and reports
 * its error bounds and the condition of A.
 *
 * @param fact - `'N'` factors A, and `'F'` takes the factors as given.
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param dl - The n − 1 entries below the diagonal.
 * @param d - The n entries of the diagonal.
 * @param du - The n − 1 entries above the diagonal.
 * @param dlf - With `fact` `'F'`, the n − 1 multipliers from `dgttrf`. Otherwise it gets them.
 * @param df - Likewise the n entries of the diagonal of U.
 * @param duf - Likewise the n − 1 entries above it.
 * @param du2 - Likewise the n − 2 entries above those.
 * @param ipiv - Likewise the n row exchanges.
 * @param b - The n×nrhs matrix B. Not changed.
 * @param ldb - At least max(1, n).
 * @param x - Gets X, unless `info` is from 1 to n.
 * @param ldx - At least max(1, n).
 * @param rcond - Gets an estimate of the reciprocal condition number of A.
 * @param ferr - Gets, for each column x of X, an estimated bound on its largest error over its largest entry.
 * @param berr - Gets, for each column x of X, the least relative change in the entries of A and b that makes x exact.
 * @param work - Workspace of 3n real entries, or 2n complex ones.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused, or i ≤ n if U(i, i) is exactly zero, so that there is no X and
 *   `rcond` is 0, or n + 1 if `rcond` is below the unit roundoff. Then X and its bounds are computed, but A is singular
 *   to working precision.
 * @returns `info`.
 */
export const [sgtsvx, dgtsvx, cgtsvx, zgtsvx] = family(
  'sgtsvx dgtsvx cgtsvx zgtsvx',
  `fact:NF trans:NTC n nrhs dl:x[] d:x[] du:x[] dlf:x[] df:x[] duf:x[] du2:x[] ipiv:i[] b:x[] ldb
   x:x[] ldx rcond:r[1] ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info`,
  (call) => {
    const fact = call.option('fact', 'NF');
    const trans = call.option('trans', 'NTC');
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb', 'ldx');
    checkWork(call, { real: 3, complex: 2 });
    const a = tridiagonalMatrix(call, ['dl', 'd', 'du']);
    return solveExpertly(call, a, tridiagonalLuFactors(call, ['dlf', 'df', 'duf'], factorsRole(fact)), { fact, trans });
  },
);
