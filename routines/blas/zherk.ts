import { quickFamily } from '../call/quick.js';
import { mirroredUpdate } from './products.js';

/**
 * Makes a rank-k update of a Hermitian matrix: C ← α·op(A)·op(A)ᴴ + β·C, for real α and β.
 *
 * @param uplo - `'U'` to update the upper triangle of C, `'L'` the lower.
 * @param trans - `'N'` for op(A) = A, `'C'` for Aᴴ.
 * @param n - Order of C.
 * @param k - Columns of op(A).
 * @param alpha - α. If it is zero, A is not read.
 * @param a - A: n×k if `trans` is `'N'`, else k×n.
 * @param lda - At least 1, and the rows of A.
 * @param beta - β. If it is zero, C is not read.
 * @param c - C. The triangle gets the result, with a real diagonal. The other is not referenced.
 * @param ldc - At least max(1, n).
 */
export const [cherk, zherk] = quickFamily(
  'cherk zherk',
  'uplo:UL trans:NC n k alpha:r a:x[] lda beta:r c:x[] ldc',
  (call, uplo, trans, n, k, alpha, a, lda, beta, c, ldc) => {
    mirroredUpdate(call, true, uplo, trans, n, k, alpha, a, lda, undefined, beta, c, ldc);
  },
);
