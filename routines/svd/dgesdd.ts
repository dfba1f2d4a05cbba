import { family } from '../call/family.js';
import { gesdd } from '../contracts/gesvd.js';

/**
 * Computes the SVD A = U·Σ·Vᵀ of a m×n matrix, by bidiagonalization and divide and conquer.
 *
 * Below, k = min(m, n). Values alone come from dqds. Should either method fail, QR iteration takes over.
 *
 * @param jobz - `'A'` computes all of U and Vᵀ, `'S'` their first k columns and rows, and `'N'` neither. `'O'` is as
 *   `'S'`, but puts U in `a` if m ≥ n, and else Vᵀ.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. It is destroyed, or gets the vectors that `'O'` asks for.
 * @param lda - At least max(1, m).
 * @param s - Gets the k singular values, falling.
 * @param u - Gets U, m×m or m×k, unless that is not computed or goes to `a`.
 * @param ldu - At least 1, and at least m if `u` is used.
 * @param vt - Gets Vᵀ, n×n or k×n, unless that is not computed or goes to `a`.
 * @param ldvt - At least 1, and at least the rows of `vt` if that is used.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - −1 asks for the least size, which is LAPACK's. With l = max(m, n), these are always enough: 3k +
 *   max(l, 7k) for `'N'`, 4k² + 7k for `'S'`, 4k² + 6k + l for `'A'`, and 5k² + 7k for `'O'`; 1 if A is empty.
 *   Complex: −1 asks for the least size, which is LAPACK's. With l = max(m, n), these are always enough: 2k + l for
 *   `'N'`, k² + 2k + l for `'S'` and `'A'`, and 2k² + 2k + l for `'O'`; 1 if A is empty.
 * @param rwork - Real workspace: 5k entries for `'N'`, and else 5k² + 5k, or 2kl + 2k² + k if that is more and l <
 *   ⌊17k/9⌋.
 * @param iwork - Workspace of 8k entries.
 * @param info - Gets 0; −i if argument i was refused; or a positive number if QR iteration too did not converge.
 * @returns `info`.
 */
export const [sgesdd, dgesdd, cgesdd, zgesdd] = family(
  'sgesdd dgesdd cgesdd zgesdd',
  'jobz:ASON m n a:x[] lda s:r[] u:x[] ldu vt:x[] ldvt work:x[] lwork +rwork:r[] iwork:i[] info',
  gesdd,
);
