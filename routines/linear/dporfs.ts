import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading, checkWork } from './checks.js';
import { choleskyFactor, hermitianMatrix } from './kinds/definite.js';
import { refineSolutions } from './tasks/refinement.js';

/**
 * Improves solutions of A·X = B by iterative refinement, for a symmetric or Hermitian positive definite A, and bounds
 * their errors as Arioli, Demmel and Duff do.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - A, in that triangle. Not changed.
 * @param lda - At least max(1, n).
 * @param af - The Cholesky factor from `dpotrf`. Not changed. A zero pivot is refused.
 * @param ldaf - At least max(1, n).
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
export const [sporfs, dporfs, cporfs, zporfs] = family(
  'sporfs dporfs cporfs zporfs',
  'uplo:UL n nrhs a:x[] lda af:x[] ldaf b:x[] ldb x:x[] ldx ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'lda', 'ldaf', 'ldb', 'ldx');
    checkWork(call, { real: 3, complex: 2 });
    const a = hermitianMatrix(call, 'a', lower, 'read');
    return refineSolutions(call, a, choleskyFactor(call, 'af', lower, 'read'));
  },
);
