import { level2 } from '../../lib/blas/level2.js';
import { quickFamily } from '../call/quick.js';
import { isLower, isUnit, opOf, packedTriangle } from './operands.js';

/**
 * Multiplies a vector by a triangular packed matrix: x ← op(A)·x.
 *
 * @param uplo - `'U'` if A is upper triangular, `'L'` if lower.
 * @param trans - `'N'` for op(A) = A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param diag - `'U'` takes the diagonal to be ones, `'N'` reads it.
 * @param n - Order of A.
 * @param ap - The triangle, packed by columns in n(n + 1)/2 entries.
 * @param x - The vector x. Gets the product.
 * @param incx - Distance between the entries of x; not zero. If negative, x runs backward from the far end.
 */
export const [stpmv, dtpmv, ctpmv, ztpmv] = quickFamily(
  'stpmv dtpmv ctpmv ztpmv',
  'uplo:UL trans:NTC diag:NU n ap:x[] x:x[] incx',
  (call, uplo, trans, diag, n, ap, x, incx) => {
    const lower = isLower(call, uplo);
    const op = opOf(call, trans);
    const unit = isUnit(call, diag);
    call.size('n', n);
    call.increment('incx', incx);
    if (n === 0) return;
    const matrix = packedTriangle(call, ap, lower, n);
    call.vector('x', x, n, incx);
    if (!call.forwarded(n * n)) level2(call).multiplyTriangular(lower, op, unit, matrix, x, incx);
  },
);
