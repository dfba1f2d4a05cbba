import { family } from '../call/family.js';
import { syev } from '../contracts/symmetric.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a symmetric or Hermitian matrix, by reduction to tridiagonal form
 * and QR iteration. For the vectors of a large matrix, `dsyevd` is faster.
 *
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param uplo - `'U'` or `'L'`: the triangle of `a` that holds A. The other is not read.
 * @param n - Order of A.
 * @param a - A. Gets the orthonormal eigenvectors as columns, if they are asked for.
 * @param lda - At least max(1, n).
 * @param w - Gets the n eigenvalues, rising.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 3n − 1), or −1 to ask for the best size.
 *   Complex: At least max(1, 2n − 1), or −1 to ask for the best size.
 * @param rwork - Real workspace of 3n − 2 entries.
 * @param info - Gets 0, or −i if argument i was refused, or i if i entries beside the diagonal of a tridiagonal form
 *   did not converge to zero.
 * @returns `info`.
 */
export const [ssyev, dsyev, cheev, zheev] = family(
  'ssyev dsyev cheev zheev',
  'jobz:NV uplo:UL n a:x[] lda w:r[] work:x[] lwork +rwork:r[] info',
  syev,
);
