import { level2 } from '../../lib/blas/level2.js';
import { quickFamily } from '../call/quick.js';
import { isLower, isUnit, opOf, triangle } from './operands.js';

/**
 * Solves a triangular system for one vector: x ← op(A)⁻¹·x. There is no test for singularity: a zero on the diagonal
 * gives Infinity or NaN.
 *
 * @param uplo - `'U'` if A is upper triangular, `'L'` if lower.
 * @param trans - `'N'` for op(A) = A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param diag - `'U'` takes the diagonal to be ones, `'N'` reads it.
 * @param n - Order of A.
 * @param a - A. The other triangle is not referenced.
 * @param lda - At least max(1, n).
 * @param x - The right-hand side. Gets the solution.
 * @param incx - Distance between the entries of x; not zero. If negative, x runs backward from the far end.
 */
export const [strsv, dtrsv, ctrsv, ztrsv] = quickFamily(
  'strsv dtrsv ctrsv ztrsv',
  'uplo:UL trans:NTC diag:NU n a:x[] lda x:x[] incx',
  (call, uplo, trans, diag, n, a, lda, x, incx) => {
    const lower = isLower(call, uplo);
    const op = opOf(call, trans);
    const unit = isUnit(call, diag);
    call.size('n', n);
    call.leading('lda', lda, n, 'n');
    call.increment('incx', incx);
    if (n === 0) return;
    const matrix = triangle(call, a, lower, n, lda);
    call.vector('x', x, n, incx);
    if (!call.forwarded(n * n)) level2(call).solveTriangular(lower, op, unit, matrix, x, incx);
  },
);
