import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkPair } from './operands.js';

/**
 * Computes the dot product of two vectors in single precision as a double.
 *
 * @param n - Number of entries. Zero or less means none.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x. If negative, x runs backward from the far end.
 * @param y - The vector y.
 * @param incy - Distance between the entries of y. If negative, y runs backward from the far end.
 * @returns xᵀy, summed in double precision and not rounded to single.
 */
export const [dsdot] = quickFamily('dsdot', 'n %x:x[] incx %y:x[] incy => d', (call, n, x, incx, y, incy) => {
  checkPair(call, n, x, incx, y, incy);
  return vectorLoops(call).dot(n, x, incx, y, incy);
});
