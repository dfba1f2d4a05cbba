import { getrs } from './contracts/linear-systems.js';
import type { Option } from './contracts/option.js';

/**
 * Solves A·X = B, or a transposed system, with the factors from `dgetrf`.
 *
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᵀ too.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - L and U. Not changed. A zero on U's diagonal is refused.
 * @param lda - At least max(1, n).
 * @param ipiv - The n row exchanges, each from 1 to n.
 * @param b - The n×nrhs matrix B. Gets X.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export function dgetrs(
  trans: Option<'N' | 'T' | 'C'>,
  n: number,
  nrhs: number,
  a: Float64Array,
  lda: number,
  ipiv: Int32Array,
  b: Float64Array,
  ldb: number,
  info: Int32Array,
): number {
  return getrs('dgetrs', { trans, n, nrhs, a, lda, ipiv, b, ldb, info });
}
