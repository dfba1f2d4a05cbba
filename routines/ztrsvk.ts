import { trsvk } from './contracts/two-sided-svd.js';
import type { Option } from './contracts/option.js';

/**
 * Computes the SVD A = U·diag(s)·Vᴴ of a complex triangular matrix, by Kogbetliantz's two-sided Jacobi method. An
 * extension: LAPACK has no such routine.
 *
 * The sweeps run on A as it is, so they are few if A is nearly diagonal. Small values keep their relative accuracy if A
 * is graded as a pivoted QR factorization leaves it; `zgesvk` sees to that for any matrix.
 *
 * @param method - 'C' for the row-cyclic ordering; 'M' for Hari and Zadelj-Martić's modulus ordering on the butterfly
 *   form. The block form is for real matrices only.
 * @param uplo - 'U' if A is upper triangular, 'L' if lower.
 * @param jobu - 'V' to compute U, 'N' not to.
 * @param jobvt - 'V' to compute Vᴴ, 'N' not to.
 * @param n - The order of A.
 * @param a - A. Only its triangle is read, and nothing is changed.
 * @param lda - At least max(1, n).
 * @param s - Gets the n singular values, falling.
 * @param u - Gets U, if it is asked for.
 * @param ldu - At least 1, and at least n if U is asked for.
 * @param vt - Gets Vᴴ, if it is asked for.
 * @param ldvt - At least 1, and at least n if Vᴴ is asked for.
 * @param nsweep - Gets the number of sweeps.
 * @param work - Workspace of `lwork` complex entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if the sweeps reached their cap.
 * @returns `info`.
 */
export function ztrsvk(
  method: Option<'C' | 'M'>,
  uplo: Option<'U' | 'L'>,
  jobu: Option<'V' | 'N'>,
  jobvt: Option<'V' | 'N'>,
  n: number,
  a: Float64Array,
  lda: number,
  s: Float64Array,
  u: Float64Array,
  ldu: number,
  vt: Float64Array,
  ldvt: number,
  nsweep: Int32Array,
  work: Float64Array,
  lwork: number,
  info: Int32Array,
): number {
  return trsvk('ztrsvk', { method, uplo, jobu, jobvt, n, a, lda, s, u, ldu, vt, ldvt, nsweep, work, lwork, info });
}
