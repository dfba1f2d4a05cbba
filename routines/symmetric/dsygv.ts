import { family } from '../call/family.js';
import { sygv } from '../contracts/symmetric.js';

/**
 * Solves a generalized eigenproblem with symmetric or Hermitian A and B, where B is positive definite, by B's Cholesky
 * factorization and QR iteration.
 *
 * The eigenvectors X have Xᵀ·B·X = I for types 1 and 2, and Xᵀ·B⁻¹·X = I for type 3.
 *
 * @param itype - 1 for A·x = λ·B·x, 2 for A·B·x = λ·x, 3 for B·A·x = λ·x.
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param uplo - `'U'` or `'L'`: the triangles that hold A and B. The others are not read.
 * @param n - Order of A and B.
 * @param a - A. Gets the eigenvectors as columns, if they are asked for.
 * @param lda - At least max(1, n).
 * @param b - B. Gets its Cholesky factor, in the same triangle.
 * @param ldb - At least max(1, n).
 * @param w - Gets the n eigenvalues, rising.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 3n − 1), or −1 to ask for the best size.
 *   Complex: At least max(1, 2n − 1), or −1 to ask for the best size.
 * @param rwork - Real workspace of 3n − 2 entries.
 * @param info - Gets 0, or −i if argument i was refused, or i if i entries beside the diagonal of a tridiagonal form
 *   did not converge to zero, or n + i if B's leading minor of order i is not positive.
 * @returns `info`.
 */
export const [ssygv, dsygv, chegv, zhegv] = family(
  'ssygv dsygv chegv zhegv',
  'itype jobz:NV uplo:UL n a:x[] lda b:x[] ldb w:r[] work:x[] lwork +rwork:r[] info',
  sygv,
);
