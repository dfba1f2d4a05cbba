import { equals } from '../../lib/blas/layout.js';
import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkPair } from './operands.js';

/**
 * Adds a multiple of one vector to another: y ← a·x + y.
 *
 * @param n - Number of entries. Zero or less means none.
 * @param a - The factor. If it is zero, x is not read.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x. If negative, x runs backward from the far end.
 * @param y - The vector y. Gets the sum.
 * @param incy - Distance between the entries of y. If negative, y runs backward from the far end.
 */
export const [saxpy, daxpy, caxpy, zaxpy] = quickFamily(
  'saxpy daxpy caxpy zaxpy',
  'n %a:x %x:x[] incx %y:x[] incy',
  (call, n, a, x, incx, y, incy) => {
    call.scalar('a', a);
    if (!checkPair(call, n, x, incx, y, incy) || equals(a, 0)) return;
    if (typeof a === 'number') vectorLoops(call).axpy(n, a, x, incx, y, incy);
    else vectorLoops(call).axpyComplex(n, a[0], a[1], x, incx, y, incy);
  },
);
