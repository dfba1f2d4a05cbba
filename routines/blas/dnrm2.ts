import { vectorLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';

/**
 * Computes the 2-norm of a vector, free of overflow and needless underflow.
 *
 * @param n - Number of entries. Zero or less means none.
 * @param x - The vector x.
 * @param incx - Distance between the entries of x. If negative, x runs backward from the far end.
 * @returns ‖x‖₂.
 */
export const [snrm2, dnrm2, scnrm2, dznrm2] = quickFamily(
  'snrm2 dnrm2 scnrm2 dznrm2',
  'n x:x[] incx => r',
  (call, n, x, incx) => {
    call.whole('n', n);
    call.whole('incx', incx);
    call.vector('x', x, n, incx);
    return n > 0 ? vectorLoops(call).norm(call.width, n, x, Math.abs(incx)) : 0;
  },
);
