import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading, checkWork } from './checks.js';
import { choleskyFactor, hermitianMatrix } from './kinds/definite.js';
import { refineSolutions } from './tasks/refinement.js';

/**
 * Improves solutions of A·X = B by iterative refinement, for a symmetric or Hermitian positive definite A in packed
 * storage, and bounds their errors as Arioli, Demmel and Duff do.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - The triangle of A, packed by columns in n·(n + 1)/2 entries. Not changed.
 * @param afp - The Cholesky factor from `dpptrf`. Not changed. A zero pivot is refused.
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
export const [spprfs, dpprfs, cpprfs, zpprfs] = family(
  'spprfs dpprfs cpprfs zpprfs',
  'uplo:UL n nrhs ap:x[] afp:x[] b:x[] ldb x:x[] ldx ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb', 'ldx');
    checkWork(call, { real: 3, complex: 2 });
    const a = hermitianMatrix(call, 'ap', lower, 'read');
    return refineSolutions(call, a, choleskyFactor(call, 'afp', lower, 'read'));
  },
);
