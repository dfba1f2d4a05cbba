import { level2 } from '../../lib/blas/level2.js';
import { quickFamily } from '../call/quick.js';
import { isLower, packedTriangle } from './operands.js';

/**
 * Makes a rank-one update of a symmetric or Hermitian packed matrix: A ← α·x·xᴴ + A, for a real α.
 *
 * @param uplo - `'U'` if the upper triangle of A is stored, `'L'` if the lower.
 * @param n - Order of A.
 * @param alpha - α. If it is zero, nothing is read or written.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x; not zero. If negative, x runs backward from the far end.
 * @param ap - The triangle, packed by columns in n(n + 1)/2 entries. Gets the result, with a real diagonal.
 */
export const [sspr, dspr, chpr, zhpr] = quickFamily(
  'sspr dspr chpr zhpr',
  'uplo:UL n alpha:r x:x[] incx ap:x[]',
  (call, uplo, n, alpha, x, incx, ap) => {
    const lower = isLower(call, uplo);
    call.size('n', n);
    call.increment('incx', incx);
    call.real('alpha', alpha);
    if (n === 0) return;
    const matrix = packedTriangle(call, ap, lower, n);
    call.vector('x', x, n, incx);
    if (!call.forwarded(n * n)) level2(call).updateHermitian(alpha, matrix, x, incx);
  },
);
