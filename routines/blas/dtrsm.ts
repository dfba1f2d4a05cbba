import { solveWithTriangle } from '../../lib/blas/level3.js';
import { quickFamily } from '../call/quick.js';
import { triangularOperation } from './products.js';

/**
 * Solves a triangular system for a matrix: B ← α·op(A)⁻¹·B, or α·B·op(A)⁻¹. There is no test for singularity: a zero on
 * the diagonal gives Infinity or NaN.
 *
 * @param side - `'L'` if A acts from the left, `'R'` if from the right.
 * @param uplo - `'U'` if A is upper triangular, `'L'` if lower.
 * @param transa - `'N'` for op(A) = A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param diag - `'U'` takes the diagonal to be ones, `'N'` reads it.
 * @param m - Rows of B.
 * @param n - Columns of B.
 * @param alpha - α. If it is zero, A and B are not read.
 * @param a - A, of order m with `'L'` and n with `'R'`. The other triangle is not read.
 * @param lda - At least 1, and the rows of A.
 * @param b - The m×n matrix B. Gets the result.
 * @param ldb - At least 1, and the rows of B.
 */
export const [strsm, dtrsm, ctrsm, ztrsm] = quickFamily(
  'strsm dtrsm ctrsm ztrsm',
  'side:LR uplo:UL transa:NTC diag:NU m n alpha:x a:x[] lda b:x[] ldb',
  (call, ...values) => triangularOperation(call, solveWithTriangle, ...values),
);
