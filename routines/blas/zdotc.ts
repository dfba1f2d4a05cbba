import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkPair } from './operands.js';

/**
 * Computes the inner product xᴴy.
 *
 * @param n - Number of entries. Zero or less means none.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x. If negative, x runs backward from the far end.
 * @param y - The vector y.
 * @param incy - Distance between the entries of y. If negative, y runs backward from the far end.
 * @returns xᴴy.
 */
export const [cdotc, zdotc] = quickFamily(
  'cdotc zdotc',
  'n %x:x[] incx %y:x[] incy => x',
  (call, n, x, incx, y, incy) => {
    checkPair(call, n, x, incx, y, incy);
    return vectorLoops(call).dotComplex(n, -1, x, incx, y, incy);
  },
);
