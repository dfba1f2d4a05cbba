import type { Option } from './contracts/option.js';
import { sygst } from './contracts/symmetric.js';

/**
 * Reduces a complex Hermitian-definite eigenproblem to a standard one, C·y = λ·y, given the Cholesky factor of B.
 *
 * With B = L·Lᴴ, C is L⁻¹·A·L⁻ᴴ for type 1, and Lᴴ·A·L for the others. With an upper factor U, read Uᴴ for L.
 *
 * @param itype - 1 for A·x = λ·B·x, 2 for A·B·x = λ·x, 3 for B·A·x = λ·x.
 * @param uplo - `'U'` or `'L'`: the triangles that hold A and B's factor. The others are neither read nor changed.
 * @param n - Order of A and B.
 * @param a - A. Gets C in the same triangle.
 * @param lda - At least max(1, n).
 * @param b - B's factor from `zpotrf`. Not changed. For type 1, a zero on its diagonal is refused.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export function zhegst(
  itype: number,
  uplo: Option<'U' | 'L'>,
  n: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  info: Int32Array,
): number {
  return sygst('zhegst', { itype, uplo, n, a, lda, b, ldb, info });
}
