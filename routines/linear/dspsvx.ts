import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading, checkWork } from './checks.js';
import { indefiniteFactors, indefiniteMatrix } from './kinds/indefinite.js';
import { factorsRole, solveExpertly } from './tasks/expert.js';

/**
 * Solves A·X = B for an indefinite A in packed storage, by Bunch and Kaufman's diagonal pivoting, refines the solution,
 * and reports its error bounds and the condition of A.
 *
 * A is symmetric, also where it is complex, in the routines with sp in their names, and Hermitian in those with hp.
 *
 * @param fact - `'N'` factors A, and `'F'` takes the factors as given.
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - The triangle of A, packed by columns in n·(n + 1)/2 entries. Not changed.
 * @param afp - With `fact` `'F'`, the factors from `dsptrf`. Otherwise it gets them.
 * @param ipiv - Likewise the n interchanges and block orders.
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
 * @param info - Gets 0, or −i if argument i was refused, or i ≤ n if D(i, i) is exactly zero, so that there is no X and
 *   `rcond` is 0, or n + 1 if `rcond` is below the unit roundoff. Then X and its bounds are computed, but A is singular
 *   to working precision.
 * @returns `info`.
 */
export const [sspsvx, dspsvx, cspsvx, zspsvx, chpsvx, zhpsvx] = family(
  'sspsvx dspsvx cspsvx zspsvx chpsvx zhpsvx',
  `fact:NF uplo:UL n nrhs ap:x[] afp:x[] ipiv:i[] b:x[] ldb x:x[] ldx rcond:r[1]
   ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info`,
  (call) => {
    const fact = call.option('fact', 'NF');
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb', 'ldx');
    checkWork(call, { real: 3, complex: 2 });
    const a = indefiniteMatrix(call, 'ap', lower);
    return solveExpertly(call, a, indefiniteFactors(call, 'afp', lower, factorsRole(fact)), { fact });
  },
);
