import { family } from '../call/family.js';
import { checkLeading, checkWork } from './checks.js';
import { definiteTridiagonal, holdsLower } from './kinds/definite-tridiagonal.js';
import { refineSolutions } from './tasks/refinement.js';

/**
 * Improves solutions of A·X = B by iterative refinement, for a symmetric or Hermitian positive definite tridiagonal A,
 * and bounds their errors as Arioli, Demmel and Duff do.
 *
 * @param uplo - `'L'` if `e` lies below the diagonal and A = L·D·Lᴴ, `'U'` if it lies above and A = Uᴴ·D·U.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param d - The n entries of the diagonal, which are real.
 * @param e - The n − 1 entries beside the diagonal.
 * @param df - The n entries of D, from `dpttrf`. A zero is refused.
 * @param ef - The n − 1 entries beside the diagonal of the bidiagonal factor.
 * @param b - The n×nrhs matrix B. Not changed.
 * @param ldb - At least max(1, n).
 * @param x - A solution X. Gets the refined one.
 * @param ldx - At least max(1, n).
 * @param ferr - Gets, for each column x of X, an estimated bound on its largest error over its largest entry.
 * @param berr - Gets, for each column x of X, the least relative change in the entries of A and b that makes x exact.
 * @param work - Workspace of 2n real entries, or n complex ones.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sptrfs, dptrfs, cptrfs, zptrfs] = family(
  'sptrfs dptrfs cptrfs zptrfs',
  '+uplo:UL n nrhs d:r[] e:x[] df:r[] ef:x[] b:x[] ldb x:x[] ldx ferr:r[] berr:r[] work:x[] +rwork:r[] info',
  (call) => {
    const lower = holdsLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb', 'ldx');
    checkWork(call, { real: 2, complex: 1 });
    const a = definiteTridiagonal(call, ['d', 'e'], 'read', lower);
    return refineSolutions(call, a, definiteTridiagonal(call, ['df', 'ef'], 'read', lower));
  },
);
