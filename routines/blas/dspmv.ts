import { level2 } from '../../lib/blas/level2.js';
import { quickFamily } from '../call/quick.js';
import { isLower, packedTriangle } from './operands.js';

/**
 * Multiplies a vector by a symmetric or Hermitian packed matrix: y ← α·A·x + β·y. The imaginary parts of the diagonal
 * are not read.
 *
 * @param uplo - `'U'` if the upper triangle of A is stored, `'L'` if the lower.
 * @param n - Order of A.
 * @param alpha - α. If it is zero, A and x are not read.
 * @param ap - The triangle, packed by columns in n(n + 1)/2 entries.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x; not zero. If negative, x runs backward from the far end.
 * @param beta - β. If it is zero, y is not read.
 * @param y - The vector y. Gets the result.
 * @param incy - Distance between the entries of y; not zero. If negative, y runs backward from the far end.
 */
export const [sspmv, dspmv, chpmv, zhpmv] = quickFamily(
  'sspmv dspmv chpmv zhpmv',
  'uplo:UL n alpha:x ap:x[] x:x[] incx beta:x y:x[] incy',
  (call, uplo, n, alpha, ap, x, incx, beta, y, incy) => {
    const lower = isLower(call, uplo);
    call.size('n', n);
    call.increment('incx', incx);
    call.increment('incy', incy);
    call.scalar('alpha', alpha);
    call.scalar('beta', beta);
    if (n === 0) return;
    const matrix = packedTriangle(call, ap, lower, n);
    call.vector('x', x, n, incx);
    call.vector('y', y, n, incy);
    if (!call.forwarded(n * n)) level2(call).multiplyHermitian(lower, alpha, matrix, x, incx, beta, y, incy);
  },
);
