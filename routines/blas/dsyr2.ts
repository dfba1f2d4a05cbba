import { level2 } from '../../lib/blas/level2.js';
import { quickFamily } from '../call/quick.js';
import { isLower, triangle } from './operands.js';

/**
 * Makes a rank-two update of a symmetric or Hermitian matrix: A ← α·x·yᴴ + ᾱ·y·xᴴ + A.
 *
 * @param uplo - `'U'` if the upper triangle of A is stored, `'L'` if the lower.
 * @param n - Order of A.
 * @param alpha - α. If it is zero, nothing is read or written.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x; not zero. If negative, x runs backward from the far end.
 * @param y - The vector y.
 * @param incy - Distance between the entries of y; not zero. If negative, y runs backward from the far end.
 * @param a - A. The other triangle is not referenced. Gets the result, with a real diagonal.
 * @param lda - At least max(1, n).
 */
export const [ssyr2, dsyr2, cher2, zher2] = quickFamily(
  'ssyr2 dsyr2 cher2 zher2',
  'uplo:UL n alpha:x x:x[] incx y:x[] incy a:x[] lda',
  (call, uplo, n, alpha, x, incx, y, incy, a, lda) => {
    const lower = isLower(call, uplo);
    call.size('n', n);
    call.increment('incx', incx);
    call.increment('incy', incy);
    call.leading('lda', lda, n, 'n');
    call.scalar('alpha', alpha);
    if (n === 0) return;
    const matrix = triangle(call, a, lower, n, lda);
    call.vector('x', x, n, incx);
    call.vector('y', y, n, incy);
    if (!call.forwarded(n * n)) level2(call).updateHermitian(alpha, matrix, x, incx, y, incy);
  },
);
