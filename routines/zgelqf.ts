import { gelqf } from './contracts/least-squares.js';

/**
 * Computes the LQ factorization A = L·Q of a complex m×n matrix by blocked Householder reflectors.
 *
 * Q = H(k)ᴴ·…·H(1)ᴴ, with k = min(m, n) and H(i) = I − tau(i)·v·vᴴ, where v starts with i − 1 zeros and a one.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Gets L on and below the diagonal, and the rest of each v, conjugated, right of it.
 * @param lda - At least max(1, m).
 * @param tau - Gets the min(m, n) factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, m); 1 if n is 0, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export function zgelqf(
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  tau: Float64Array,
  work: Float64Array,
  lwork: number,
  info: Int32Array,
): number {
  return gelqf('zgelqf', { m, n, a, lda, tau, work, lwork, info });
}
