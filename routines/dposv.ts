import { posv } from './contracts/linear-systems.js';
import type { Option } from './contracts/option.js';

/**
 * Solves A·X = B for a real symmetric positive definite A, by the Cholesky factorization.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of `a` that holds A. The other is neither read nor changed.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - A. Gets U or L of A = Uᵀ·U = L·Lᵀ, in the same triangle.
 * @param lda - At least max(1, n).
 * @param b - The n×nrhs matrix B. Gets X, if A is positive definite.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if the leading minor of order i is not positive, so that
 *   A is not positive definite.
 * @returns `info`.
 */
export function dposv(
  uplo: Option<'U' | 'L'>,
  n: number,
  nrhs: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  info: Int32Array,
): number {
  return posv('dposv', { uplo, n, nrhs, a, lda, b, ldb, info });
}
