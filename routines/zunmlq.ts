import type { Option } from './contracts/option.js';
import { ormlq } from './contracts/qr.js';

/**
 * Multiplies an m×n matrix C by the unitary Q that `zgelqf` stored.
 *
 * @param side - `'L'` multiplies on the left, where Q has order m; `'R'` on the right, where it has order n.
 * @param trans - `'N'` multiplies by Q, `'C'` by Qᴴ.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Reflectors, at most the order of Q.
 * @param a - The reflectors, right of the diagonal of k rows. Not changed.
 * @param lda - At least max(1, k).
 * @param tau - The k factors of the reflectors.
 * @param c - C. Gets the product.
 * @param ldc - At least max(1, m).
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n) on the left and max(1, m) on the right, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export function zunmlq(
  side: Option<'L' | 'R'>,
  trans: Option<'N' | 'C'>,
  m: number,
  n: number,
  k: number,
  a: Float64Array,
  lda: number,
  tau: Float64Array,
  c: Float64Array,
  ldc: number,
  work: Float64Array,
  lwork: number,
  info: Int32Array,
): number {
  return ormlq('zunmlq', { side, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info });
}
