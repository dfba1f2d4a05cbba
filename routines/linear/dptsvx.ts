import { family } from '../call/family.js';
import { checkLeading, checkWork } from './checks.js';
import { definiteTridiagonal } from './kinds/definite-tridiagonal.js';
import { factorsRole, solveExpertly } from './tasks/expert.js';

/**
 * Solves A·X = B for a symmetric or Hermitian positive definite tridiagonal A, by the factorization L·D·Lᴴ, refines the
 * solution, and reports its error bounds and the condition of A.
 *
 * @param fact - `'N'` factors A, and `'F'` takes the factors as given.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param d - The n entries of the diagonal, which are real.
 * @param e - The n − 1 entries below the diagonal.
 * @param df - With `fact` `'F'`, the n entries of D from `dpttrf`. Otherwise it gets them.
 * @param ef - Likewise the n − 1 entries below the diagonal of L.
 * @param b - The n×nrhs matrix B. Not changed.
 * @param ldb - At least max(1, n).
 * @param x - Gets X, unless `info` is from 1 to n.
 * @param ldx - At least max(1, n).
 * @param rcond - Gets the reciprocal condition number of A.
 * @param ferr - Gets, for each column x of X, an estimated bound on its largest error over its largest entry.
 * @param berr - Gets, for each column x of X, the least relative change in the entries of A and b that makes x exact.
 * @param work - Workspace of 2n real entries, or n complex ones.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused, or i ≤ n if the leading minor of order i is not positive, so
 *   that there is no X and `rcond` is 0, or n + 1 if `rcond` is below the unit roundoff. Then X and its bounds are
 *   computed, but A is singular to working precision.
 * @returns `info`.
 */
export const [sptsvx, dptsvx, cptsvx, zptsvx] = family(
  'sptsvx dptsvx cptsvx zptsvx',
  'fact:NF n nrhs d:r[] e:x[] df:r[] ef:x[] b:x[] ldb x:x[] ldx rcond:r[1] ferr:r[] berr:r[] work:x[] +rwork:r[] info',
  (call) => {
    const fact = call.option('fact', 'NF');
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb', 'ldx');
    checkWork(call, { real: 2, complex: 1 });
    const a = definiteTridiagonal(call, ['d', 'e'], 'read');
    return solveExpertly(call, a, definiteTridiagonal(call, ['df', 'ef'], factorsRole(fact)), { fact });
  },
);
