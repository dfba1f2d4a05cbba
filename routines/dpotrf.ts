import { potrf } from './contracts/linear-systems.js';
import type { Option } from './contracts/option.js';

/**
 * Computes the Cholesky factorization A = Uᵀ·U or A = L·Lᵀ of a real symmetric positive definite matrix, recursively.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of `a` that holds A. The other is neither read nor changed.
 * @param n - Order of A.
 * @param a - A. Gets U or L in the same triangle.
 * @param lda - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if the leading minor of order i is not positive, so that
 *   A is not positive definite.
 * @returns `info`.
 */
export function dpotrf(uplo: Option<'U' | 'L'>, n: number, a: Float64Array, lda: number, info: Int32Array): number {
  return potrf('dpotrf', { uplo, n, a, lda, info });
}
