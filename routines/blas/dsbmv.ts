import { level2 } from '../../lib/blas/level2.js';
import { quickFamily } from '../call/quick.js';
import { bandTriangle, isLower } from './operands.js';

/**
 * Multiplies a vector by a symmetric or Hermitian band matrix: y ← α·A·x + β·y. The imaginary parts of the diagonal are
 * not read.
 *
 * @param uplo - `'U'` if the upper triangle of A is stored, `'L'` if the lower.
 * @param n - Order of A.
 * @param k - Diagonals on one side of the main one.
 * @param alpha - α. If it is zero, A and x are not read.
 * @param a - The triangle in band storage: entry (i, j) is in column j, in row k + 1 + i − j with `'U'`, or 1 + i − j
 *   with `'L'`.
 * @param lda - At least k + 1.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x; not zero. If negative, x runs backward from the far end.
 * @param beta - β. If it is zero, y is not read.
 * @param y - The vector y. Gets the result.
 * @param incy - Distance between the entries of y; not zero. If negative, y runs backward from the far end.
 */
export const [ssbmv, dsbmv, chbmv, zhbmv] = quickFamily(
  'ssbmv dsbmv chbmv zhbmv',
  'uplo:UL n k alpha:x a:x[] lda x:x[] incx beta:x y:x[] incy',
  (call, uplo, n, k, alpha, a, lda, x, incx, beta, y, incy) => {
    const lower = isLower(call, uplo);
    call.size('n', n);
    call.size('k', k);
    call.leading('lda', lda, k + 1, 'k + 1');
    call.increment('incx', incx);
    call.increment('incy', incy);
    call.scalar('alpha', alpha);
    call.scalar('beta', beta);
    if (n === 0) return;
    const matrix = bandTriangle(call, a, lower, n, k, lda);
    call.vector('x', x, n, incx);
    call.vector('y', y, n, incy);
    if (!call.forwarded(n * Math.min(n, k + 1)))
      level2(call).multiplyHermitian(lower, alpha, matrix, x, incx, beta, y, incy);
  },
);
