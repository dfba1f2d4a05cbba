import { gesvj } from './contracts/gesvj.js';
import type { Option } from './contracts/option.js';

/**
 * Computes the SVD A = U·Σ·Vᴴ of a complex m×n matrix with m ≥ n, by one-sided Jacobi rotations.
 *
 * Each value has a small relative error if A is well conditioned once its columns are scaled. The rotations follow two
 * QR factorizations, as in `zgejsv`, so U has n orthonormal columns whatever the rank.
 *
 * @param joba - `'G'` for a general matrix; `'L'` or `'U'` for a lower or upper triangular one, whose other entries are
 *   not read.
 * @param jobu - `'U'` or `'F'` puts U in `a`; `'C'` too, with the tolerance in `rwork`; `'N'` leaves U·diag(sva) there.
 * @param jobv - `'V'` puts V in `v`; `'J'` too, always as the product of the rotations; `'A'` multiplies the mv×n
 *   matrix in `v` by V; `'N'` does neither.
 * @param m - Rows of A.
 * @param n - Columns of A, at most m.
 * @param a - A. Gets what `jobu` asks for.
 * @param lda - At least m.
 * @param sva - Gets the n singular values, falling, divided by the scale in `rwork`. That is 1 unless a value would
 *   overflow or underflow.
 * @param mv - Rows of `v` if `jobv` is `'A'`. At least 0 in any case.
 * @param v - Gets V, or is multiplied by it, as `jobv` says.
 * @param ldv - At least the rows of `v`, if that is used.
 * @param work - Workspace of `lwork` complex entries. Its first gets the best `lwork`.
 * @param lwork - At least m + n, or −1 to ask for the best sizes.
 * @param rwork - Workspace of `lrwork` entries. If `jobu` is `'C'`, its first holds ctol, at least 1, and columns count
 *   as orthogonal at a cosine of ctol·2⁻⁵³. Gets six findings: the scale, by which `sva` is to be multiplied; how many
 *   values are not zero; how many are above underflow; the number of sweeps; and, of the last sweep, the largest cosine
 *   between two columns and the largest sine of a rotation.
 * @param lrwork - At least max(6, n), or −1 to ask for the best sizes.
 * @param info - Gets 0; −i if argument i was refused; or 1 if the sweeps reached their cap. Then A = U·Σ·Vᴴ still
 *   holds, but U is not orthonormal.
 * @returns `info`.
 */
export function zgesvj(
  joba: Option<'G' | 'L' | 'U'>,
  jobu: Option<'U' | 'F' | 'C' | 'N'>,
  jobv: Option<'V' | 'J' | 'A' | 'N'>,
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  sva: Float64Array,
  mv: number,
  v: Float64Array,
  ldv: number,
  work: Float64Array,
  lwork: number,
  rwork: Float64Array,
  lrwork: number,
  info: Int32Array,
): number {
  return gesvj('zgesvj', { joba, jobu, jobv, m, n, a, lda, sva, mv, v, ldv, work, lwork, rwork, lrwork, info });
}
