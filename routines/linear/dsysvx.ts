import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading, checkWork } from './checks.js';
import { indefiniteFactors, indefiniteMatrix } from './kinds/indefinite.js';
import { factorsRole, solveExpertly } from './tasks/expert.js';

/**
 * Solves A·X = B for an indefinite A, by Bunch and Kaufman's diagonal pivoting, refines the solution, and reports its
 * error bounds and the condition of A.
 *
 * A is symmetric, also where it is complex, in the routines with sy in their names, and Hermitian in those with he.
 *
 * @param fact - `'N'` factors A, and `'F'` takes the factors as given.
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - A, in that triangle. Not changed.
 * @param lda - At least max(1, n).
 * @param af - With `fact` `'F'`, the factors from `dsytrf`. Otherwise it gets them.
 * @param ldaf - At least max(1, n).
 * @param ipiv - Likewise the n interchanges and block orders.
 * @param b - The n×nrhs matrix B. Not changed.
 * @param ldb - At least max(1, n).
 * @param x - Gets X, unless `info` is from 1 to n.
 * @param ldx - At least max(1, n).
 * @param rcond - Gets an estimate of the reciprocal condition number of A.
 * @param ferr - Gets, for each column x of X, an estimated bound on its largest error over its largest entry.
 * @param berr - Gets, for each column x of X, the least relative change in the entries of A and b that makes x exact.
 * @param work - Workspace of `lwork` entries. The first gets the best `lwork`.
 * @param lwork - At least max(1, 3n), or max(1, 2n) in a complex routine; or −1 for a query.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused, or i ≤ n if D(i, i) is exactly zero, so that there is no X and
 *   `rcond` is 0, or n + 1 if `rcond` is below the unit roundoff. Then X and its bounds are computed, but A is singular
 *   to working precision.
 * @returns `info`.
 */
export const [ssysvx, dsysvx, csysvx, zsysvx, chesvx, zhesvx] = family(
  'ssysvx dsysvx csysvx zsysvx chesvx zhesvx',
  `fact:NF uplo:UL n nrhs a:x[] lda af:x[] ldaf ipiv:i[] b:x[] ldb x:x[] ldx rcond:r[1]
   ferr:r[] berr:r[] work:x[] lwork -iwork:i[] +rwork:r[] info`,
  (call) => {
    const fact = call.option('fact', 'NF');
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'lda', 'ldaf', 'ldb', 'ldx');
    const multiple = call.width === 1 ? 3 : 2;
    call.workspace('lwork', Math.max(1, multiple * call.args.n), `max(1, ${multiple}n)`);
    if (call.answerQuery()) return 0;
    checkWork(call, {});
    const a = indefiniteMatrix(call, 'a', lower);
    return solveExpertly(call, a, indefiniteFactors(call, 'af', lower, factorsRole(fact)), { fact });
  },
);
