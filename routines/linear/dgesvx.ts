import { family } from '../call/family.js';
import { checkLeading, checkWork } from './checks.js';
import { generalMatrix, luFactors } from './kinds/general.js';
import { factorsRole, growthResult, matrixRole, solveExpertly } from './tasks/expert.js';
import { rowAndColumnScaling } from './tasks/scaling.js';

/**
 * Solves A·X = B for a square A, by Gaussian elimination with partial pivoting, refines the solution, and reports its
 * error bounds and the condition of A. It can equilibrate A first.
 *
 * @param fact - `'N'` factors A, `'E'` first equilibrates it if it is badly scaled, and `'F'` takes the factors as
 *   given.
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - A. With `fact` `'E'` it is scaled as `equed` tells; with `'F'` it must have been.
 * @param lda - At least max(1, n).
 * @param af - With `fact` `'F'`, L and U from `dgetrf`. Otherwise it gets them.
 * @param ldaf - At least max(1, n).
 * @param ipiv - Likewise the n row exchanges.
 * @param equed - Gets how A was scaled, or with `fact` `'F'` says so: `'N'` not at all, `'R'` to diag(r)·A, `'C'` to
 *   A·diag(c), `'B'` to diag(r)·A·diag(c).
 * @param r - The n positive factors of the rows. Written if `fact` is `'E'`; read if it is `'F'` and `equed` calls for
 *   them.
 * @param c - The same for the columns.
 * @param b - The n×nrhs matrix B. It is scaled as the equations are, if they are.
 * @param ldb - At least max(1, n).
 * @param x - Gets X, the solution of the system before any scaling, unless `info` is from 1 to n.
 * @param ldx - At least max(1, n).
 * @param rcond - Gets an estimate of the reciprocal condition number of A, after any scaling.
 * @param ferr - Gets, for each column x of X, an estimated bound on its largest error over its largest entry.
 * @param berr - Gets, for each column x of X, the least relative change in the entries of A and b that makes x exact.
 * @param work - Workspace of 4n real entries, or 2n complex ones. In a real routine, the first gets the largest entry
 *   of A over that of U, in the columns up to any zero pivot. If that is far below 1, the factors, and all that follows
 *   from them, are in doubt.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of 2n entries. The first gets that ratio.
 * @param info - Gets 0, or −i if argument i was refused, or i ≤ n if U(i, i) is exactly zero, so that there is no X and
 *   `rcond` is 0, or n + 1 if `rcond` is below the unit roundoff. Then X and its bounds are computed, but A is singular
 *   to working precision.
 * @returns `info`.
 */
export const [sgesvx, dgesvx, cgesvx, zgesvx] = family(
  'sgesvx dgesvx cgesvx zgesvx',
  `fact:NEF trans:NTC n nrhs a:x[] lda af:x[] ldaf ipiv:i[] equed:NRCB[1] r:r[] c:r[] b:x[] ldb
   x:x[] ldx rcond:r[1] ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info`,
  (call) => {
    const fact = call.option('fact', 'NEF');
    const trans = call.option('trans', 'NTC');
    call.sizes('n', 'nrhs');
    checkLeading(call, 'lda', 'ldaf');
    const scaling = rowAndColumnScaling(call, fact);
    checkLeading(call, 'ldb', 'ldx');
    checkWork(call, { real: 4, complex: 2, rwork: 2 });
    const a = generalMatrix(call, 'a', matrixRole(fact));
    const lu = luFactors(call, 'af', factorsRole(fact));
    return solveExpertly(call, a, lu, { fact, trans, scaling, growth: growthResult(call.args) });
  },
);
