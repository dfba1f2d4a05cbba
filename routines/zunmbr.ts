import { ormbr } from './contracts/gebrd.js';
import type { Option } from './contracts/option.js';

/**
 * Multiplies an m×n matrix C by the Q or the P that `zgebrd` stored. That factor's order, r, is m on the left and n on
 * the right.
 *
 * @param vect - `'Q'` takes Q, from the reduction of an r×k matrix; `'P'` takes P, from that of a k×r matrix.
 * @param side - Whether the factor stands on the left or on the right.
 * @param trans - `'N'` multiplies by the factor, `'C'` by its conjugate transpose.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - The other dimension of the matrix that was reduced.
 * @param a - The reflectors, as `zgebrd` left them: r×min(r, k) for Q, and min(r, k)×r for P. Not changed.
 * @param lda - At least 1, and at least the rows of `a`.
 * @param tau - The min(r, k) entries of `tauq` or of `taup`.
 * @param c - C. Gets the product.
 * @param ldc - At least max(1, m).
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n) on the left and max(1, m) on the right, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export function zunmbr(
  vect: Option<'Q' | 'P'>,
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
  return ormbr('zunmbr', { vect, side, trans, m, n, k, a, lda, tau, c, ldc, work, lwork, info });
}
