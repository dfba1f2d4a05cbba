import { twoSidedHyperbolicSvd, twoSidedHyperbolicScratch } from '../../lib/jacobi/hyperbolic/deficient.js';
import { family } from '../call/family.js';
import { runHyperbolic } from './hyperbolic.js';

/**
 * Computes the hyperbolic SVD of a m×n matrix G, by Novaković and Singer's two-sided
 * Kogbetliantz method. An extension: LAPACK has no such routine.
 *
 *     G·V = U·diag(s),  Uᵀ·U = I,  Vᵀ·J·V = J
 *
 * So G·J·Gᵀ has the eigenvectors U and the eigenvalues J·s². Its dynamic pivoting costs O(n⁴); `dgehsvj` gives the same
 * decomposition in O(m·n²), but only for full column rank. Here G·J·Gᵀ need only have the rank of G.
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
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap; 2 if G·J·Gᵀ has a lower rank
 *   than G or G is too ill-conditioned, and G is then left as it was.
 * @returns `info`.
 */
export const [sgehsvk, dgehsvk, cgehsvk, zgehsvk] = family(
  'sgehsvk dgehsvk cgehsvk zgehsvk',
  'jobv:VN m n g:x[] ldg jsign:i[] s:r[] v:x[] ldv nsweep:i[1] work:x[] lwork info',
  (call) => runHyperbolic(call, twoSidedHyperbolicSvd, twoSidedHyperbolicScratch),
);
