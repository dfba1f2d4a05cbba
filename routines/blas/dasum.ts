import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkForward } from './operands.js';

/**
 * Sums the absolute values in a vector. A complex entry counts as |re| + |im|.
 *
 * @param n - Number of entries. Zero or less means none.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x. Zero or less means that there are none.
 * @returns The sum.
 */
export const [sasum, dasum, scasum, dzasum] = quickFamily(
  'sasum dasum scasum dzasum',
  'n %x:x[] incx => r',
  (call, n, x, incx) => {
    return checkForward(call, n, x, incx) ? vectorLoops(call).sumSizes(call.width, n, x, incx) : 0;
  },
);
