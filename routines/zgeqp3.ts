import { geqp3 } from './contracts/qr.js';

/**
 * Computes the QR factorization with column pivoting, A·P = Q·R, of a complex m×n matrix.
 *
 * Q is stored as by `zgeqrf`. After the fixed columns, the diagonal of R falls in size.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Gets R on and above the diagonal, and the reflectors below it.
 * @param lda - At least max(1, m).
 * @param jpvt - Column j is fixed in front if entry j is not zero. Gets P: column j of A·P is column jpvt(j) of A, from
 *   1.
 * @param tau - Gets the min(m, n) factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least n + 1; 1 if A is empty, or −1 to ask for the best size.
 * @param rwork - Real workspace of 2n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export function zgeqp3(
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  jpvt: Int32Array,
  tau: Float64Array,
  work: Float64Array,
  lwork: number,
  rwork: Float64Array,
  info: Int32Array,
): number {
  return geqp3('zgeqp3', { m, n, a, lda, jpvt, tau, work, lwork, rwork, info });
}
