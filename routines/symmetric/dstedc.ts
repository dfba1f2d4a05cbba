import { family } from '../call/family.js';
import { stedc } from '../contracts/symmetric-divide.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors from a symmetric or Hermitian tridiagonal T, by Cuppen's divide and
 * conquer. Values alone come from QR iteration.
 *
 * With `'N'`, or if n ≤ 1, each workspace needs one entry. Up to n = 25, `work` needs 2n − 2 and `iwork` one.
 *
 * @param compz - `'N'` for the eigenvalues alone; `'I'` for T's eigenvectors too; `'V'` for those of Z·T·Zᵀ.
 * @param n - Order of T.
 * @param d - The n diagonal entries. Gets the eigenvalues, rising.
 * @param e - The n − 1 entries beside the diagonal. Destroyed.
 * @param z - With `'V'`, the orthogonal Z, as from `dorgtr`. Gets the eigenvectors as columns. Not referenced with
 *   `'N'`.
 * @param ldz - At least max(1, n); 1 with `'N'`.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1 + 4n + n² with `'I'`, and 1 + 3n + 2n·⌈log₂ n⌉ + 4n² with `'V'`. If any of the lengths is
 *   −1, the call only asks for the best sizes.
 *   Complex: At least 1 with `'I'`, and n² with `'V'`. If any of the lengths is −1, the call only asks for the best
 *   sizes.
 * @param rwork - Real workspace of `lrwork` entries. Its first gets the best `lrwork`.
 * @param lrwork - At least 1 + 4n + 2n² with `'I'`, and 1 + 3n + 2n·⌈log₂ n⌉ + 4n² with `'V'`.
 * @param iwork - Workspace of `liwork` entries. Its first gets the best `liwork`.
 * @param liwork - At least 3 + 5n with `'I'`, and 6 + 6n + 5n·⌈log₂ n⌉ with `'V'`.
 * @param info - Gets 0, or −i if argument i was refused, or a positive number if the iteration failed: with vectors, (n
 *   + 1)·i + j for rows i to j of the tridiagonal matrix.
 * @returns `info`.
 */
export const [sstedc, dstedc, cstedc, zstedc] = family(
  'sstedc dstedc cstedc zstedc',
  'compz:NVI n d:r[] e:r[] z:x[] ldz work:x[] lwork +rwork:r[] +lrwork iwork:i[] liwork info',
  stedc,
);
