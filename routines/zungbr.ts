import { orgbr } from './contracts/gebrd.js';
import type { Option } from './contracts/option.js';

/**
 * Forms the first n columns of the Q, or the first m rows of the Pᴴ, that `zgebrd` stored.
 *
 * @param vect - `'Q'` forms Q, from the reduction of an m×k matrix; `'P'` forms Pᴴ, from that of a k×n matrix.
 * @param m - Rows of the result. For Pᴴ, from min(n, k) to n.
 * @param n - Columns of the result. For Q, from min(m, k) to m.
 * @param k - The other dimension of the matrix that was reduced.
 * @param a - The reflectors, as `zgebrd` left them. Gets the m×n result.
 * @param lda - At least max(1, m).
 * @param tau - The min(m, k) entries of `tauq`, or the min(n, k) of `taup`.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, min(m, n)), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export function zungbr(
  vect: Option<'Q' | 'P'>,
  m: number,
  n: number,
  k: number,
  a: Float64Array,
  lda: number,
  tau: Float64Array,
  work: Float64Array,
  lwork: number,
  info: Int32Array,
): number {
  return orgbr('zungbr', { vect, m, n, k, a, lda, tau, work, lwork, info });
}
