import { imagOf, realOf } from '../../lib/blas/layout.js';
import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkForward } from './operands.js';

/**
 * Scales a vector: x ← a·x. A factor of zero does not clear NaN or Infinity.
 *
 * @param n - Number of entries. Zero or less means none.
 * @param a - The factor.
 * @param x - The vector x. Gets a·x.
 * @param incx - Distance between the entries of x. Zero or less means that there are none.
 */
export const [sscal, dscal, cscal, zscal] = quickFamily(
  'sscal dscal cscal zscal',
  'n %a:x %x:x[] incx',
  (call, n, a, x, incx) => {
    call.scalar('a', a);
    if (checkForward(call, n, x, incx)) vectorLoops(call).scale(call.width, n, realOf(a), imagOf(a), x, incx);
  },
);
