import { family } from '../call/family.js';
import { steqr } from '../contracts/tridiagonal.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors from a symmetric or Hermitian tridiagonal T, by implicit QR
 * iteration with Wilkinson's shift.
 *
 * @param compz - `'N'` for the eigenvalues alone; `'I'` for T's eigenvectors too; `'V'` for those of Z·T·Zᵀ.
 * @param n - Order of T.
 * @param d - The n diagonal entries. Gets the eigenvalues, rising.
 * @param e - The n − 1 entries beside the diagonal. Destroyed.
 * @param z - With `'V'`, the orthogonal Z, as from `dorgtr`. Gets the eigenvectors as columns. Not referenced with
 *   `'N'`.
 * @param ldz - At least max(1, n); 1 with `'N'`.
 * @param work - Real workspace of 2n − 2 entries. Not referenced with `'N'`.
 * @param info - Gets 0, or −i if argument i was refused, or i if i entries of e did not converge to zero. Then d and e
 *   hold a matrix similar to T.
 * @returns `info`.
 */
export const [ssteqr, dsteqr, csteqr, zsteqr] = family(
  'ssteqr dsteqr csteqr zsteqr',
  'compz:NVI n d:r[] e:r[] z:x[] ldz work:r[] info',
  steqr,
);
