import { family } from '../call/family.js';
import { gesvd } from '../contracts/gesvd.js';

/**
 * Computes the SVD A = U·Σ·Vᵀ of a m×n matrix, by bidiagonalization and QR iteration.
 *
 * Below, k = min(m, n). Values alone come from dqds. For the vectors of a large matrix, `dgesdd` is faster.
 *
 * @param jobu - `'A'` puts all m columns of U in `u`, `'S'` the first k, `'O'` the first k in `a`, and `'N'` computes
 *   none.
 * @param jobvt - The same for the n rows of Vᵀ and `vt`. Only one of the jobs may be `'O'`.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. It is destroyed, or gets the vectors that `'O'` asks for.
 * @param lda - At least max(1, m).
 * @param s - Gets the k singular values, falling.
 * @param u - Gets U, m×m or m×k, if `jobu` is `'A'` or `'S'`.
 * @param ldu - At least 1, and at least m if `u` is used.
 * @param vt - Gets Vᵀ, n×n or k×n, if `jobvt` is `'A'` or `'S'`.
 * @param ldvt - At least 1, and at least the rows of `vt` if that is used.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 3k + max(m, n), 5k), or −1 to ask for the best size. If max(m, n) ≥ 1.6k and the
 *   vectors of the long side are not wanted, 5k will do.
 *   Complex: At least max(1, 2k + max(m, n)), or −1 to ask for the best size. If max(m, n) ≥ 1.6k and the vectors
 *   of the long side are not wanted, 3k will do.
 * @param rwork - Real workspace of 5k entries.
 * @param info - Gets 0; −i if argument i was refused; or the number of off-diagonal entries that did not converge to
 *   zero. Then A = U·B·Vᵀ for a bidiagonal B, lower if m < n, with `s` on its diagonal and its off-diagonal in `work`,
 *   from the second entry on.
 * @returns `info`.
 */
export const [sgesvd, dgesvd, cgesvd, zgesvd] = family(
  'sgesvd dgesvd cgesvd zgesvd',
  'jobu:ASON jobvt:ASON m n a:x[] lda s:r[] u:x[] ldu vt:x[] ldvt work:x[] lwork +rwork:r[] info',
  gesvd,
);
