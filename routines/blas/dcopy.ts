import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkPair } from './operands.js';

/**
 * Copies a vector: y ← x.
 *
 * @param n - Number of entries. Zero or less means none.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x. If negative, x runs backward from the far end.
 * @param y - Gets x.
 * @param incy - Distance between the entries of y. If negative, y runs backward from the far end.
 */
export const [scopy, dcopy, ccopy, zcopy] = quickFamily(
  'scopy dcopy ccopy zcopy',
  'n %x:x[] incx %y:x[] incy',
  (call, n, x, incx, y, incy) => {
    if (checkPair(call, n, x, incx, y, incy)) vectorLoops(call).copy(call.width, n, x, incx, y, incy);
  },
);
