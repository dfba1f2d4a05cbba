import { gels } from './contracts/least-squares.js';
import type { Option } from './contracts/option.js';

/**
 * Solves A·X = B or Aᴴ·X = B for a complex m×n matrix of full rank, by its QR or LQ factorization.
 *
 * With more equations than unknowns, each column of X makes the residual's norm least. With fewer, it is the solution
 * of least norm. A zero matrix gives X = 0. Where the rank is in doubt, use `zgelsd`.
 *
 * @param trans - `'N'` for A, `'C'` for Aᴴ.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nrhs - Columns of B.
 * @param a - A. Gets its factors, as from `zgeqrf` if m ≥ n, else as from `zgelqf`.
 * @param lda - At least max(1, m).
 * @param b - B, in the first of max(m, n) rows. Gets X in the first rows. What is left below a column of X has the norm
 *   of its residual.
 * @param ldb - At least max(1, m, n).
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, k + max(k, nrhs)) with k = min(m, n), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused, or i if diagonal entry i of the triangular factor is zero, so
 *   that A lacks full rank.
 * @returns `info`.
 */
export function zgels(
  trans: Option<'N' | 'C'>,
  m: number,
  n: number,
  nrhs: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  work: Float64Array,
  lwork: number,
  info: Int32Array,
): number {
  return gels('zgels', { trans, m, n, nrhs, a, lda, b, ldb, work, lwork, info });
}
