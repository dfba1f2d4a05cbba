import { quickFamily } from '../call/quick.js';
import { mirroredProduct } from './products.js';

/**
 * Multiplies a matrix by a symmetric one: C ← α·A·B + β·C, or α·B·A + β·C.
 *
 * @param side - `'L'` for A·B, `'R'` for B·A.
 * @param uplo - `'U'` if the upper triangle of A is stored, `'L'` if the lower.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param alpha - α. If it is zero, A and B are not read.
 * @param a - A, of order m with `'L'` and n with `'R'`. The other triangle is not read.
 * @param lda - At least 1, and the rows of A.
 * @param b - The m×n matrix B.
 * @param ldb - At least 1, and the rows of B.
 * @param beta - β. If it is zero, C is not read.
 * @param c - The m×n matrix C. Gets the result.
 * @param ldc - At least max(1, m).
 */
export const [ssymm, dsymm, csymm, zsymm] = quickFamily(
  'ssymm dsymm csymm zsymm',
  'side:LR uplo:UL m n alpha:x a:x[] lda b:x[] ldb beta:x c:x[] ldc',
  (call, ...values) => mirroredProduct(call, false, ...values),
);
