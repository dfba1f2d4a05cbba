import { orghr } from './contracts/nonsymmetric.js';

/**
 * Forms the unitary Q of the Hessenberg reduction that `zgehrd` stored.
 *
 * @param n - The order of Q.
 * @param ilo - As given to `zgehrd`.
 * @param ihi - As given to `zgehrd`.
 * @param a - The reflectors, below the subdiagonal. Gets Q.
 * @param lda - At least max(1, n).
 * @param tau - The n − 1 factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, ihi − ilo), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export function zunghr(
  n: number,
  ilo: number,
  ihi: number,
  a: Float64Array,
  lda: number,
  tau: Float64Array,
  work: Float64Array,
  lwork: number,
  info: Int32Array,
): number {
  return orghr('zunghr', { n, ilo, ihi, a, lda, tau, work, lwork, info });
}
