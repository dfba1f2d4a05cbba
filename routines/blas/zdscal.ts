import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkForward } from './operands.js';

/**
 * Scales a complex vector by a real number: x ← a·x.
 *
 * @param n - Number of entries. Zero or less means none.
 * @param a - The factor.
 * @param x - The vector x. Gets a·x.
 * @param incx - Distance between the entries of x. Zero or less means that there are none.
 */
export const [csscal, zdscal] = quickFamily('csscal zdscal', 'n %a:r %x:x[] incx', (call, n, a, x, incx) => {
  call.real('a', a);
  if (checkForward(call, n, x, incx)) vectorLoops(call).scale(2, n, a, 0, x, incx);
});
