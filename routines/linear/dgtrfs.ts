import { family } from '../call/family.js';
import { checkLeading, checkWork } from './checks.js';
import { tridiagonalLuFactors, tridiagonalMatrix } from './kinds/tridiagonal.js';
import { refineSolutions } from './tasks/refinement.js';

/**
 * Improves solutions of A·X = B by iterative refinement, for a tridiagonal A, and bounds their errors as Arioli, Demmel
 * and Duff do.
 *
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param dl - The n − 1 entries below the diagonal.
 * @param d - The n entries of the diagonal.
 * @param du - The n − 1 entries above the diagonal.
 * @param dlf - The n − 1 multipliers from `dgttrf`.
 * @param df - The n entries of the diagonal of U. A zero is refused.
 * @param duf - The n − 1 entries above it.
 * @param du2 - The n − 2 entries above those.
 * @param ipiv - The n row exchanges from `dgttrf`. Entry i is i or i + 1, and the last is n.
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
export const [sgtrfs, dgtrfs, cgtrfs, zgtrfs] = family(
  'sgtrfs dgtrfs cgtrfs zgtrfs',
  `trans:NTC n nrhs dl:x[] d:x[] du:x[] dlf:x[] df:x[] duf:x[] du2:x[] ipiv:i[] b:x[] ldb
   x:x[] ldx ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info`,
  (call) => {
    const trans = call.option('trans', 'NTC');
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb', 'ldx');
    checkWork(call, { real: 3, complex: 2 });
    const a = tridiagonalMatrix(call, ['dl', 'd', 'du']);
    return refineSolutions(call, a, tridiagonalLuFactors(call, ['dlf', 'df', 'duf'], 'read'), trans);
  },
);
