import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkPair } from './operands.js';

/**
 * Applies a real plane rotation to two vectors: (x, y) ← (c·x + s·y, c·y − s·x).
 *
 * @param n - Number of entries. Zero or less means none.
 * @param x - The vector x. Overwritten.
 * @param incx - Distance between the entries of x. If negative, x runs backward from the far end.
 * @param y - The vector y. Overwritten.
 * @param incy - Distance between the entries of y. If negative, y runs backward from the far end.
 * @param c - The cosine.
 * @param s - The sine.
 */
export const [srot, drot, csrot, zdrot] = quickFamily(
  'srot drot csrot zdrot',
  'n %x:x[] incx %y:x[] incy c:r s:r',
  (call, n, x, incx, y, incy, c, s) => {
    call.real('c', c);
    call.real('s', s);
    if (checkPair(call, n, x, incx, y, incy)) vectorLoops(call).transform(call.width, n, x, incx, y, incy, c, s, -s, c);
  },
);
