import { family } from '../call/family.js';
import { generalizedSchur } from './drivers.js';

/**
 * Computes the generalized Schur form A = Q·S·Zᵀ, B = Q·T·Zᵀ of a pair of square matrices, and if asked moves chosen
 * eigenvalues α/β to its top. The first `sdim` columns of Q and Z then span their deflating subspaces.
 *
 * Q and Z are orthogonal. S and T are upper triangular, with α and β on their diagonals, except that a real S has a 2×2
 * block for each conjugate pair. There the block of T is diagonal and positive.
 *
 * @param jobvsl - `'V'` computes Q, `'N'` does not.
 * @param jobvsr - The same for Z.
 * @param sort - `'S'` moves the eigenvalues that `selctg` chooses to the top, `'N'` does not.
 * @param selctg - Takes the real and the imaginary part of α, then β, in a complex routine as two parts too. Returns
 *   whether to choose that eigenvalue. Choosing one of a real problem's conjugate pair chooses both. Not referenced if
 *   `sort` is `'N'`.
 * @param n - The order of A and B.
 * @param a - A. Gets S.
 * @param lda - At least max(1, n).
 * @param b - B. Gets T.
 * @param ldb - At least max(1, n).
 * @param sdim - Gets the number of eigenvalues chosen.
 * @param alphar - Gets the real parts of the n numerators α.
 * @param alphai - Gets their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param alpha - Gets the n numerators α.
 * @param beta - Gets the n denominators β, which are nonnegative.
 * @param vsl - Gets Q, if it is wanted.
 * @param ldvsl - At least 1, and at least n if `vsl` is wanted.
 * @param vsr - Gets Z, if it is wanted.
 * @param ldvsr - At least 1, and at least n if `vsr` is wanted.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(8n, 6n + 16), or in a complex routine 2n, or 1 if n is 0, or −1 to ask for the best size.
 * @param rwork - Real workspace of 8n entries.
 * @param bwork - Workspace of n logicals, if `sort` is `'S'`.
 * @param info - Gets 0; −i if argument i was refused; i from 1 to n if the QZ iteration gave up, and only the
 *   eigenvalues after the i-th are right; n + 2 if rounding has changed what `selctg` says of some; or n + 3 if some
 *   were too close to exchange.
 * @returns `info`.
 */
export const [sgges, dgges, cgges, zgges] = family(
  'sgges dgges cgges zgges',
  `jobvsl:NV jobvsr:NV sort:NS selctg:f n a:x[] lda b:x[] ldb sdim:i[1] -alphar:r[] -alphai:r[] +alpha:x[] beta:x[]
   vsl:x[] ldvsl vsr:x[] ldvsr work:x[] lwork +rwork:r[] bwork:b[] info`,
  (call) => generalizedSchur(call, Math.max(8 * call.args.n, 6 * call.args.n + 16), 'max(8n, 6n + 16)'),
);
