import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { checkForward } from './operands.js';

/**
 * Finds the largest entry of a vector in absolute value. A complex entry counts as |re| + |im|. A NaN is passed over,
 * unless it comes first.
 *
 * @param n - Number of entries. Zero or less means none.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x. Zero or less means that there are none.
 * @returns The place of the first such entry, counted from 1; 0 if there are no entries.
 */
export const [isamax, idamax, icamax, izamax] = quickFamily(
  'isamax idamax icamax izamax',
  'n -%x:x[] +x:x[] incx => i',
  (call, n, x, incx) => {
    return checkForward(call, n, x, incx) ? vectorLoops(call).placeOfLargest(call.width, n, x, incx) : 0;
  },
);
