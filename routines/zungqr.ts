import { orgqr } from './contracts/qr.js';

/**
 * Forms the first n columns of the unitary Q = H(1)·…·H(k) that `zgeqrf` or `zgeqp3` stored.
 *
 * @param m - Rows of Q.
 * @param n - Columns to form, at most m.
 * @param k - Reflectors, at most n.
 * @param a - The reflectors, below the diagonal of the first k columns. Gets the m×n matrix Q.
 * @param lda - At least max(1, m).
 * @param tau - The k factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export function zungqr(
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
  return orgqr('zungqr', { m, n, k, a, lda, tau, work, lwork, info });
}
