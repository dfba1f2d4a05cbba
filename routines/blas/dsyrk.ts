import { quickFamily } from '../call/quick.js';
import { mirroredUpdate } from './products.js';

/**
 * Makes a rank-k update of a symmetric matrix: C ← α·op(A)·op(A)ᵀ + β·C.
 *
 * @param uplo - `'U'` to update the upper triangle of C, `'L'` the lower.
 * @param trans - `'N'` for op(A) = A, `'T'` for Aᵀ. The real routines take `'C'` as `'T'`.
 * @param n - Order of C.
 * @param k - Columns of op(A).
 * @param alpha - α. If it is zero, A is not read.
 * @param a - A: n×k if `trans` is `'N'`, else k×n.
 * @param lda - At least 1, and the rows of A.
 * @param beta - β. If it is zero, C is not read.
 * @param c - C. The triangle gets the result. The other is not referenced.
 * @param ldc - At least max(1, n).
 */
export const [ssyrk, dsyrk, csyrk, zsyrk] = quickFamily(
  'ssyrk dsyrk csyrk zsyrk',
  'uplo:UL trans:NTC n k alpha:x a:x[] lda beta:x c:x[] ldc',
  (call, uplo, trans, n, k, alpha, a, lda, beta, c, ldc) => {
    mirroredUpdate(call, false, uplo, trans, n, k, alpha, a, lda, undefined, beta, c, ldc);
  },
);
