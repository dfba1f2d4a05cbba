import { family } from '../call/family.js';
import { gesvj } from '../contracts/gesvj.js';

/**
 * Computes the SVD A = U·Σ·Vᵀ of a m×n matrix with m ≥ n, by one-sided Jacobi rotations.
 *
 * Each value has a small relative error if A is well conditioned once its columns are scaled. The rotations follow two
 * QR factorizations, as in `dgejsv`, so U has n orthonormal columns whatever the rank.
 *
 * @param joba - `'G'` for a general matrix; `'L'` or `'U'` for a lower or upper triangular one, whose other entries are
 *   not read.
 * @param jobu - `'U'` puts U in `a`; `'C'` too, with the tolerance in `work`; `'N'` leaves U·diag(sva) there.
 * @param jobv - `'V'` puts V in `v`; `'A'` multiplies the mv×n matrix in `v` by V; `'N'` does neither.
 * @param m - Rows of A.
 * @param n - Columns of A, at most m.
 * @param a - A. Gets what `jobu` asks for.
 * @param lda - At least m.
 * @param sva - Gets the n singular values, falling, divided by the scale in `work`. That is 1 unless a value would
 *   overflow or underflow.
 * @param mv - Rows of `v` if `jobv` is `'A'`. At least 0 in any case.
 * @param v - Gets V, or is multiplied by it, as `jobv` says.
 * @param ldv - At least the rows of `v`, if that is used.
 * @param work - Workspace of `lwork` entries. If `jobu` is `'C'`, its first holds ctol, at least 1, and columns count
 *   as orthogonal at a cosine of ctol·2⁻⁵³. Gets six findings: the scale, by which `sva` is to be multiplied; how many
 *   values are not zero; how many are above underflow; the number of sweeps; and, of the last sweep, the largest cosine
 *   between two columns and the largest sine of a rotation.
 *   Complex: Workspace of `lwork` complex entries. Its first gets the best `lwork`.
 * @param lwork - At least max(6, m + n), or −1 to ask for the best size.
 *   Complex: At least m + n, or −1 to ask for the best sizes.
 * @param rwork - Workspace of `lrwork` entries. If `jobu` is `'C'`, its first holds ctol, at least 1, and columns count
 *   as orthogonal at a cosine of ctol·2⁻⁵³. Gets six findings: the scale, by which `sva` is to be multiplied; how many
 *   values are not zero; how many are above underflow; the number of sweeps; and, of the last sweep, the largest cosine
 *   between two columns and the largest sine of a rotation.
 * @param lrwork - At least max(6, n), or −1 to ask for the best sizes.
 * @param info - Gets 0; −i if argument i was refused; or 1 if the sweeps reached their cap. Then A = U·Σ·Vᵀ still
 *   holds, but U is not orthonormal.
 * @returns `info`.
 */
export const [sgesvj, dgesvj, cgesvj, zgesvj] = family(
  'sgesvj dgesvj cgesvj zgesvj',
  `joba:GLU -jobu:UCN -jobv:VAN +jobu:UFCN +jobv:VJAN m n a:x[] lda sva:r[] mv v:x[] ldv work:x[] lwork +rwork:r[]
   +lrwork info`,
  gesvj,
);
