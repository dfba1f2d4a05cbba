import { level2 } from '../../lib/blas/level2.js';
import { quickFamily } from '../call/quick.js';
import { general } from './operands.js';

/**
 * Makes a conjugated rank-one update of a general matrix: A ← α·x·yᴴ + A.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param alpha - α. If it is zero, nothing is read or written.
 * @param x - The vector x, of m entries.
 * @param incx - Distance between the entries of x; not zero. If negative, x runs backward from the far end.
 * @param y - The vector y, of n entries.
 * @param incy - Distance between the entries of y; not zero. If negative, y runs backward from the far end.
 * @param a - A. Gets the result.
 * @param lda - At least max(1, m).
 */
export const [cgerc, zgerc] = quickFamily(
  'cgerc zgerc',
  'm n alpha:x x:x[] incx y:x[] incy a:x[] lda',
  (call, m, n, alpha, x, incx, y, incy, a, lda) => {
    call.size('m', m);
    call.size('n', n);
    call.increment('incx', incx);
    call.increment('incy', incy);
    call.leading('lda', lda, m, 'm');
    call.scalar('alpha', alpha);
    if (m === 0 || n === 0) return;
    call.vector('x', x, m, incx);
    call.vector('y', y, n, incy);
    const matrix = general(call, a, m, n, lda);
    if (!call.forwarded(m * n)) level2(call).update(-1, alpha, x, incx, y, incy, matrix);
  },
);
