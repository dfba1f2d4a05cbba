import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading, checkWork } from './checks.js';
import { choleskyFactor, hermitianMatrix } from './kinds/definite.js';
import { factorsRole, matrixRole, solveExpertly } from './tasks/expert.js';
import { diagonalScaling } from './tasks/scaling.js';

/**
 * Solves A·X = B for a symmetric or Hermitian positive definite A in packed storage, by the Cholesky factorization,
 * refines the solution, and reports its error bounds and the condition of A. It can equilibrate A first.
 *
 * @param fact - `'N'` factors A, `'E'` first equilibrates it if it is badly scaled, and `'F'` takes the factors as
 *   given.
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - The triangle of A, packed by columns in n·(n + 1)/2 entries. With `fact` `'E'` it is scaled as `equed`
 *   tells; with `'F'` it must have been.
 * @param afp - With `fact` `'F'`, the factor from `dpptrf`. Otherwise it gets it.
 * @param equed - Gets `'Y'` if A was scaled to diag(s)·A·diag(s), and `'N'` if not. With `fact` `'F'`, it says so.
 * @param s - The n positive scale factors. Written if `fact` is `'E'`; read if it is `'F'` and `equed` is `'Y'`.
 * @param b - The n×nrhs matrix B. It is scaled as the equations are, if they are.
 * @param ldb - At least max(1, n).
 * @param x - Gets X, the solution of the system before any scaling, unless `info` is from 1 to n.
 * @param ldx - At least max(1, n).
 * @param rcond - Gets an estimate of the reciprocal condition number of A, after any scaling.
 * @param ferr - Gets, for each column x of X, an estimated bound on its largest error over its largest entry.
 * @param berr - Gets, for each column x of X, the least relative change in the entries of A and b that makes x exact.
 * @param work - Workspace of 3n real entries, or 2n complex ones.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused, or i ≤ n if the leading minor of order i is not positive, so
 *   that there is no X and `rcond` is 0, or n + 1 if `rcond` is below the unit roundoff. Then X and its bounds are
 *   computed, but A is singular to working precision.
 * @returns `info`.
 */
export const [sppsvx, dppsvx, cppsvx, zppsvx] = family(
  'sppsvx dppsvx cppsvx zppsvx',
  `fact:NEF uplo:UL n nrhs ap:x[] afp:x[] equed:NY[1] s:r[] b:x[] ldb x:x[] ldx
   rcond:r[1] ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info`,
  (call) => {
    const fact = call.option('fact', 'NEF');
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    const scaling = diagonalScaling(call, fact);
    checkLeading(call, 'ldb', 'ldx');
    checkWork(call, { real: 3, complex: 2 });
    const a = hermitianMatrix(call, 'ap', lower, matrixRole(fact));
    return solveExpertly(call, a, choleskyFactor(call, 'afp', lower, factorsRole(fact)), { fact, scaling });
  },
);
