import { family } from '../call/family.js';
import { gejsv } from '../contracts/gejsv.js';

/**
 * Computes the SVD A = U·Σ·Vᵀ of a m×n matrix with m ≥ n, by Drmač and Veselić's preconditioned Jacobi method.
 *
 * Each value has a small relative error if A is well conditioned once its rows and columns are scaled.
 *
 * @param joba - `'C'` or `'F'` for relative accuracy: graded rows are sorted under either. `'E'` or `'G'` for a
 *   condition estimate too. `'A'` sets to zero the values that are rounding noise beside the largest, and `'R'` those
 *   after a gap of a factor 2⁵³.
 * @param jobu - `'U'` for n columns of U, `'F'` for all m, and `'N'` or `'W'` for none.
 * @param jobv - `'V'` for V; `'J'` for V as the product of the rotations, which needs U too; `'N'` or `'W'` for none.
 * @param jobr - `'R'` sets to zero the values that are below about 2⁻¹⁰²² times the largest; `'N'` keeps them.
 * @param jobt - `'T'` works on Aᵀ if A is square and its rows differ more in length than its columns; `'N'` never does.
 * @param jobp - `'P'` allows a perturbation that drowns subnormal numbers, and `'N'` forbids it. None is made.
 * @param m - Rows of A.
 * @param n - Columns of A, at most m.
 * @param a - A. It is destroyed.
 * @param lda - At least m.
 * @param sva - Gets the n singular values, falling, divided by the scale in `work`. That is 1 unless a value would
 *   overflow or underflow.
 * @param u - Gets U, m×n or m×m, if it is asked for.
 * @param ldu - At least m, if `u` is used.
 * @param v - Gets the n×n V, if it is asked for.
 * @param ldv - At least n, if `v` is used.
 * @param work - Workspace of `lwork` entries. Gets seven findings. The first over the second is the scale, by which
 *   `sva` is to be multiplied. The third is the estimate that `joba` asks for, of the norm of the pseudoinverse of A
 *   with columns of length 1, or −1 if the rank is below n. With both U and V, the next two are such estimates for the
 *   two triangular factors. The last two are the entropies of the columns and of the rows, if `jobt` had them compared.
 *   Complex: Workspace of `lwork` complex entries. Its first gets the best `lwork`; in a query its second, if there
 *   is one, gets the least.
 * @param lwork - At least 2m + n. Also 2n² + 6n for both factors, or n² + max(4n, 2n + 6) with `'J'`; otherwise max(7,
 *   4n + 1), and n² + 4n for values alone with the estimate. Or −1 to ask for the best size.
 *   Complex: At least 2, and m + n if U is wanted. Also 2n + 1 for values alone, or n² + 2n with the estimate; 3n
 *   for one factor; 2n² + 5n for both, or n² + 4n with `'J'`. Or −1 to ask for the best sizes.
 * @param rwork - Workspace of `lrwork` entries. Gets seven findings. The first over the second is the scale, by which
 *   `sva` is to be multiplied. The third is the estimate that `joba` asks for, of the norm of the pseudoinverse of A
 *   with columns of length 1, or −1 if the rank is below n. With both U and V, the next two are such estimates for the
 *   two triangular factors. The last two are the entropies of the columns and of the rows, if `jobt` had them compared.
 * @param lrwork - At least max(7, n), and 2m if `joba` is `'F'` or `'G'`; or −1 to ask for the best sizes.
 * @param iwork - Gets three numbers: the rank that the first QR factorization found; how many values are not zero; and
 *   1 if a column of A is subnormal, and so short of digits, or else 0.
 *   Complex: Gets four numbers: the rank that the first QR factorization found; how many values are not zero; 1 if
 *   a column of A is subnormal, and so short of digits, or else 0; and 1 if the work was done on Aᴴ, or else −1. In a
 *   query its first gets 4, its length.
 * @param info - Gets 0; −i if argument i was refused; or 1 if the sweeps reached their cap.
 * @returns `info`.
 */
export const [sgejsv, dgejsv, cgejsv, zgejsv] = family(
  'sgejsv dgejsv cgejsv zgejsv',
  `joba:CEFGAR jobu:UFWN jobv:VJWN jobr:RN jobt:TN jobp:PN m n a:x[] lda sva:r[] u:x[] ldu v:x[] ldv work:x[] lwork
   +rwork:r[] +lrwork iwork:i[] info`,
  gejsv,
);
