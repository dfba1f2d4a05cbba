import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkPair } from './operands.js';

/**
 * Adds a number to a dot product that is summed in double precision.
 *
 * @param n - Number of entries. Zero or less means none.
 * @param b - The number to add.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x. If negative, x runs backward from the far end.
 * @param y - The vector y.
 * @param incy - Distance between the entries of y. If negative, y runs backward from the far end.
 * @returns b + xᵀy, rounded once.
 */
export const [sdsdot] = quickFamily('sdsdot', 'n %b:r %x:x[] incx %y:x[] incy => r', (call, n, b, x, incx, y, incy) => {
  call.real('b', b);
  checkPair(call, n, x, incx, y, incy);
  return b + vectorLoops(call).dot(n, x, incx, y, incy);
});
