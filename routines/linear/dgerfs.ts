import { family } from '../call/family.js';
import { checkLeading, checkWork } from './checks.js';
import { generalMatrix, luFactors } from './kinds/general.js';
import { refineSolutions } from './tasks/refinement.js';

/**
 * Improves solutions of A·X = B by iterative refinement, for a square A, and bounds their errors as Arioli, Demmel and
 * Duff do.
 *
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - A. Not changed.
 * @param lda - At least max(1, n).
 * @param af - L and U from `dgetrf`. Not changed. A zero pivot is refused.
 * @param ldaf - At least max(1, n).
 * @param ipiv - The n row exchanges from `dgetrf`. Entry i is from i to n.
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
export const [sgerfs, dgerfs, cgerfs, zgerfs] = family(
  'sgerfs dgerfs cgerfs zgerfs',
  `trans:NTC n nrhs a:x[] lda af:x[] ldaf ipiv:i[] b:x[] ldb x:x[] ldx
   ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info`,
  (call) => {
    const trans = call.option('trans', 'NTC');
    call.sizes('n', 'nrhs');
    checkLeading(call, 'lda', 'ldaf', 'ldb', 'ldx');
    checkWork(call, { real: 3, complex: 2 });
    return refineSolutions(call, generalMatrix(call, 'a', 'read'), luFactors(call, 'af', 'read'), trans);
  },
);
