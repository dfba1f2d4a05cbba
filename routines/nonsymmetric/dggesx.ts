import { family } from '../call/family.js';
import { generalizedSchur } from './drivers.js';

/**
 * Computes the ordered generalized Schur form A = Q·S·Zᵀ, B = Q·T·Zᵀ as `dgges` does, and if asked the reciprocal
 * condition numbers of the chosen eigenvalues and of their deflating subspaces, as `dtgsen` does with `ijob` 4.
 *
 * @param jobvsl - `'V'` computes Q, `'N'` does not.
 * @param jobvsr - The same for Z.
 * @param sort - `'S'` moves the eigenvalues that `selctg` chooses to the top, `'N'` does not.
 * @param selctg - Takes the real and the imaginary part of α, then β, in a complex routine as two parts too. Returns
 *   whether to choose that eigenvalue. Choosing one of a real problem's conjugate pair chooses both. Not referenced if
 *   `sort` is `'N'`.
 * @param sense - `'E'` computes `rconde`, `'V'` `rcondv`, `'B'` both, and `'N'` neither. All but `'N'` need `sort`
 *   `'S'`.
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
 * @param rconde - Gets two numbers for the eigenvalues: `pl` and `pr` of `dtgsen`.
 * @param rcondv - Gets two for the subspaces: the estimates of Difu and Difl.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(8n, 6n + 16), or in a complex routine 2n, or 1 if n is 0, or −1 to ask for the best size.
 * @param rwork - Real workspace of 8n entries.
 * @param iwork - Workspace of `liwork` integers. Its first gets the best `liwork`.
 * @param liwork - At least n + 6, or in a complex routine n + 2, or 1 if `sense` is `'N'` or n is 0, or −1 to ask for
 *   the best size.
 * @param bwork - Workspace of n logicals, if `sort` is `'S'`.
 * @param info - Gets 0; −i if argument i was refused; i from 1 to n if the QZ iteration gave up, and only the
 *   eigenvalues after the i-th are right; n + 2 if rounding has changed what `selctg` says of some; or n + 3 if some
 *   were too close to exchange.
 * @returns `info`.
 */
export const [sggesx, dggesx, cggesx, zggesx] = family(
  'sggesx dggesx cggesx zggesx',
  `jobvsl:NV jobvsr:NV sort:NS selctg:f sense:NEVB n a:x[] lda b:x[] ldb sdim:i[1] -alphar:r[] -alphai:r[] +alpha:x[]
   beta:x[] vsl:x[] ldvsl vsr:x[] ldvsr rconde:r[] rcondv:r[] work:x[] lwork +rwork:r[] iwork:i[] liwork bwork:b[] info`,
  (call) => generalizedSchur(call, Math.max(8 * call.args.n, 6 * call.args.n + 16), 'max(8n, 6n + 16)'),
);
