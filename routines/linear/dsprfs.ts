import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading, checkWork } from './checks.js';
import { indefiniteFactors, indefiniteMatrix } from './kinds/indefinite.js';
import { refineSolutions } from './tasks/refinement.js';

/**
 * Improves solutions of A·X = B by iterative refinement, for an indefinite A in packed storage, and bounds their errors
 * as Arioli, Demmel and Duff do.
 *
 * A is symmetric, also where it is complex, in the routines with sp in their names, and Hermitian in those with hp.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - The triangle of A, packed by columns in n·(n + 1)/2 entries. Not changed.
 * @param afp - The factors from `dsptrf`. Not changed. A zero pivot is refused.
 * @param ipiv - The n interchanges and block orders from `dsptrf`. Any that it could not have given are refused.
 * @param b - The n×nrhs matrix B. Not changed.
 * @param ldb - At least max(1, n).
 * @param x - A solution X. Gets the refined one.
 * @param ldx - At least max(1, n).
 * @param ferr - Gets, for each column x of X, an estimated bound on its largest error over its largest entry.
 * @param berr - Gets, for each column x of X, the least relative change in the entries of A and b that makes x exact.
 * @param work - Workspace of 3n real entries, or 2n complex ones.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [ssprfs, dsprfs, csprfs, zsprfs, chprfs, zhprfs] = family(
  'ssprfs dsprfs csprfs zsprfs chprfs zhprfs',
  'uplo:UL n nrhs ap:x[] afp:x[] ipiv:i[] b:x[] ldb x:x[] ldx ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb', 'ldx');
    checkWork(call, { real: 3, complex: 2 });
    return refineSolutions(call, indefiniteMatrix(call, 'ap', lower), indefiniteFactors(call, 'afp', lower, 'read'));
  },
);
