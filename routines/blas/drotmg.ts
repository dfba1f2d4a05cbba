import { modifiedGivens } from '../../lib/blas/rotations.js';
import { quickFamily } from '../call/quick.js';

/**
 * Makes a modified plane rotation, which needs no square root: the H that zeroes the second entry of (√d1·x1, √d2·y1).
 * The method is Gentleman's.
 *
 * @param d1 - Holds the weight of x1. Gets the new one. If it is negative, all results are zero.
 * @param d2 - Holds the weight of y1. Gets the new one.
 * @param x1 - Holds the first entry. Gets the new one.
 * @param y1 - The second entry.
 * @param param - Five numbers. Gets a flag, and those entries of H that it does not imply: see `drotm`.
 */
export const [srotmg, drotmg] = quickFamily(
  'srotmg drotmg',
  '%d1:r[1] %d2:r[1] %x1:r[1] %y1:r %param:r[]',
  (call, d1, d2, x1, y1, param) => {
    call.reals('d1', d1, 1);
    call.reals('d2', d2, 1);
    call.reals('x1', x1, 1);
    call.real('y1', y1);
    call.reals('param', param, 5);
    const rotation = modifiedGivens(d1[0], d2[0], x1[0], y1);
    const { flag, h } = rotation;
    d1[0] = rotation.d1;
    d2[0] = rotation.d2;
    x1[0] = rotation.x;
    param[0] = flag;
    if (flag === -1 || flag === 1) [param[1], param[4]] = [h[0], h[3]];
    if (flag === -1 || flag === 0) [param[2], param[3]] = [h[1], h[2]];
  },
);
