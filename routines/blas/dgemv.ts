import { level2 } from '../../lib/blas/level2.js';
import { quickFamily } from '../call/quick.js';
import { general, opOf } from './operands.js';

/**
 * Multiplies a vector by a general matrix: y ← α·op(A)·x + β·y. If m or n is zero, y stays as it is.
 *
 * @param trans - `'N'` for op(A) = A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param alpha - α. If it is zero, A and x are not read.
 * @param a - A.
 * @param lda - At least max(1, m).
 * @param x - The vector x.
 * @param incx - Distance between the entries of x; not zero. If negative, x runs backward from the far end.
 * @param beta - β. If it is zero, y is not read.
 * @param y - The vector y. Gets the result.
 * @param incy - Distance between the entries of y; not zero. If negative, y runs backward from the far end.
 */
export const [sgemv, dgemv, cgemv, zgemv] = quickFamily(
  'sgemv dgemv cgemv zgemv',
  'trans:NTC m n alpha:x a:x[] lda x:x[] incx beta:x y:x[] incy',
  (call, trans, m, n, alpha, a, lda, x, incx, beta, y, incy) => {
    const op = opOf(call, trans);
    call.size('m', m);
    call.size('n', n);
    call.leading('lda', lda, m, 'm');
    call.increment('incx', incx);
    call.increment('incy', incy);
    call.scalar('alpha', alpha);
    call.scalar('beta', beta);
    if (m === 0 || n === 0) return;
    const matrix = general(call, a, m, n, lda);
    call.vector('x', x, op === 'N' ? n : m, incx);
    call.vector('y', y, op === 'N' ? m : n, incy);
    if (!call.forwarded(m * n)) level2(call).multiply(op, alpha, matrix, x, incx, beta, y, incy);
  },
);
