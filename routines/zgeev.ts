import { geev } from './contracts/nonsymmetric.js';
import type { Option } from './contracts/option.js';

/**
 * Computes the eigenvalues λ of a complex square matrix, and if asked its right eigenvectors, A·x = λ·x, and its left
 * ones, yᴴ·A = λ·yᴴ. It balances A, reduces it to Hessenberg form, and runs the QR iteration.
 *
 * Each vector has a 2-norm of 1, and its largest entry is real.
 *
 * @param jobvl - `'V'` computes the left eigenvectors, `'N'` does not.
 * @param jobvr - The same for the right eigenvectors.
 * @param n - The order of A.
 * @param a - A. Is overwritten.
 * @param lda - At least max(1, n).
 * @param w - Gets the n eigenvalues.
 * @param vl - Gets the left eigenvectors in its columns, in the order of the eigenvalues, if they are wanted.
 * @param ldvl - At least 1, and at least n if `vl` is wanted.
 * @param vr - Gets the right eigenvectors likewise.
 * @param ldvr - At least 1, and at least n if `vr` is wanted.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 2n), or −1 to ask for the best size.
 * @param rwork - Real workspace of 2n entries.
 * @param info - Gets 0; −i if argument i was refused; or i > 0 if the QR iteration gave up. Then the eigenvalues after
 *   the i-th are right, and there are no vectors.
 * @returns `info`.
 */
export function zgeev(
  jobvl: Option<'N' | 'V'>,
  jobvr: Option<'N' | 'V'>,
  n: number,
  a: Float64Array,
  lda: number,
  w: Float64Array,
  vl: Float64Array,
  ldvl: number,
  vr: Float64Array,
  ldvr: number,
  work: Float64Array,
  lwork: number,
  rwork: Float64Array,
  info: Int32Array,
): number {
  return geev('zgeev', { jobvl, jobvr, n, a, lda, w, vl, ldvl, vr, ldvr, work, lwork, rwork, info });
}
