import { trtrs } from './contracts/linear-systems.js';
import type { Option } from './contracts/option.js';

/**
 * Solves A·X = B, or a transposed system, for a real triangular A.
 *
 * @param uplo - `'U'` if A is upper triangular, `'L'` if lower. The other triangle is not read.
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᵀ too.
 * @param diag - `'U'` takes the diagonal to be ones, `'N'` reads it.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - A. Not changed.
 * @param lda - At least max(1, n).
 * @param b - The n×nrhs matrix B. Gets X, unless A is singular.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if A(i, i) is zero, so that A is singular.
 * @returns `info`.
 */
export function dtrtrs(
  uplo: Option<'U' | 'L'>,
  trans: Option<'N' | 'T' | 'C'>,
  diag: Option<'N' | 'U'>,
  n: number,
  nrhs: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  info: Int32Array,
): number {
  return trtrs('dtrtrs', { uplo, trans, diag, n, nrhs, a, lda, b, ldb, info });
}
