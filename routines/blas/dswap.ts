import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkPair } from './operands.js';

/**
 * Exchanges two vectors.
 *
 * @param n - Number of entries. Zero or less means none.
 * @param x - The vector x. Gets y.
 * @param incx - Distance between the entries of x. If negative, x runs backward from the far end.
 * @param y - The vector y. Gets x.
 * @param incy - Distance between the entries of y. If negative, y runs backward from the far end.
 */
export const [sswap, dswap, cswap, zswap] = quickFamily(
  'sswap dswap cswap zswap',
  'n %x:x[] incx %y:x[] incy',
  (call, n, x, incx, y, incy) => {
    if (checkPair(call, n, x, incx, y, incy)) vectorLoops(call).swap(call.width, n, x, incx, y, incy);
  },
);
