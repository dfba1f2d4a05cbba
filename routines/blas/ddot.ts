import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkPair } from './operands.js';

/**
 * Computes the dot product xᵀy, with no conjugation.
 *
 * @param n - Number of entries. Zero or less means none.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x. If negative, x runs backward from the far end.
 * @param y - The vector y.
 * @param incy - Distance between the entries of y. If negative, y runs backward from the far end.
 * @returns xᵀy.
 */
export const [sdot, ddot, cdotu, zdotu] = quickFamily(
  'sdot ddot cdotu zdotu',
  'n %x:x[] incx %y:x[] incy => x',
  (call, n, x, incx, y, incy) => {
    checkPair(call, n, x, incx, y, incy);
    const loops = vectorLoops(call);
    return call.width === 1 ? loops.dot(n, x, incx, y, incy) : loops.dotComplex(n, 1, x, incx, y, incy);
  },
);
