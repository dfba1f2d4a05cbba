import { gglse } from './contracts/generalized-qr.js';

/**
 * Finds the complex x that makes ‖c − A·x‖₂ least subject to B·x = d, by the generalized RQ factorization of B and A.
 *
 * @param m - Rows of A.
 * @param n - Columns of A and B.
 * @param p - Rows of B, from max(0, n − m) to n.
 * @param a - A. Gets its factors, as from `zggrqf`.
 * @param lda - At least max(1, m).
 * @param b - B. Gets its factors.
 * @param ldb - At least max(1, p).
 * @param c - The m entries of c. Afterwards, those past the first n − p have the norm of the residual.
 * @param d - The p entries of d. Not changed.
 * @param x - Gets the n entries of x.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least m + n + p; 1 if n is 0, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused. A pivot of exactly zero gives 1 if B's rank is below p, and 2
 *   if that of A stacked on B is below n.
 * @returns `info`.
 */
export function zgglse(
  m: number,
  n: number,
  p: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  c: Float64Array,
  d: Float64Array,
  x: Float64Array,
  work: Float64Array,
  lwork: number,
  info: Int32Array,
): number {
  return gglse('zgglse', { m, n, p, a, lda, b, ldb, c, d, x, work, lwork, info });
}
