import { ggglm } from './contracts/generalized-qr.js';

/**
 * Solves the real Gauss–Markov linear model: finds the x and y with d = A·x + B·y for which ‖y‖₂ is least, by the
 * generalized QR factorization of A and B.
 *
 * @param n - Rows of A and B.
 * @param m - Columns of A, at most n.
 * @param p - Columns of B, at least n − m.
 * @param a - A. Gets its factors, as from `dggqrf`.
 * @param lda - At least max(1, n).
 * @param b - B. Gets its factors.
 * @param ldb - At least max(1, n).
 * @param d - The n entries of d. Destroyed.
 * @param x - Gets the m entries of x.
 * @param y - Gets the p entries of y.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least n + m + p; 1 if n is 0, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused. A pivot of exactly zero gives 1 if the rank of [A B] is below
 *   n, and 2 if A's is below m.
 * @returns `info`.
 */
export function dggglm(
  n: number,
  m: number,
  p: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  d: Float64Array,
  x: Float64Array,
  y: Float64Array,
  work: Float64Array,
  lwork: number,
  info: Int32Array,
): number {
  return ggglm('dggglm', { n, m, p, a, lda, b, ldb, d, x, y, work, lwork, info });
}
