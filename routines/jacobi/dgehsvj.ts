import { oneSidedHyperbolicScratch, oneSidedHyperbolicSvd } from '../../lib/jacobi/hyperbolic/hsvd.js';
import { family } from '../call/family.js';
import { runHyperbolic } from './hyperbolic.js';

/**
 * Computes the hyperbolic SVD of a m×n matrix G of full column rank, by the one-sided J-Jacobi method. An
 * extension: LAPACK has no such routine.
 *
 *     G·V = U·diag(s),  Uᵀ·U = I,  Vᵀ·J·V = J
 *
 * So G·J·Gᵀ has the eigenvectors U and the eigenvalues J·s². The relative error of each value is about ε times the
 * condition of G with its columns scaled to one size.
 *
 * @param jobv - 'V' to compute V, 'N' not to.
 * @param m - Rows of G.
 * @param n - Columns of G, at most m.
 * @param g - G. Gets the m×n matrix U.
 * @param ldg - At least max(1, m).
 * @param jsign - The n diagonal entries of J, each 1 or −1, in any order.
 * @param s - Gets the n hyperbolic singular values. Those at the places of one sign in J fall.
 * @param v - Gets the n×n matrix V, if it is asked for.
 * @param ldv - At least 1, and at least n if V is asked for.
 * @param nsweep - Gets the number of sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap; 2 if G is rank-deficient or
 *   too ill-conditioned, and G is then left as it was.
 * @returns `info`.
 */
export const [sgehsvj, dgehsvj, cgehsvj, zgehsvj] = family(
  'sgehsvj dgehsvj cgehsvj zgehsvj',
  'jobv:VN m n g:x[] ldg jsign:i[] s:r[] v:x[] ldv nsweep:i[1] work:x[] lwork info',
  (call) => runHyperbolic(call, oneSidedHyperbolicSvd, oneSidedHyperbolicScratch),
);
