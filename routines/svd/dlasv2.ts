import { svd2x2 } from '../../lib/primitives/rotations/svd2x2.js';
import type { Floats } from '../call/arguments.js';
import { acceptScalars, directFamily } from '../call/direct.js';

/**
 * Computes the SVD of a 2×2 upper triangular matrix, accurately over the whole exponent range:
 *
 *     [ csl snl ] [ f g ] [ csr −snr ]   [ ssmax   0   ]
 *     [−snl csl ] [ 0 h ] [ snr  csr ] = [   0   ssmin ]
 *
 * Each result is an array of length 1. One infinite entry gives their limits; a NaN makes all of them NaN.
 *
 * @param f - The (1, 1) entry.
 * @param g - The (1, 2) entry.
 * @param h - The (2, 2) entry.
 * @param ssmin - Gets the smaller singular value, with a sign.
 * @param ssmax - Gets the larger singular value, with a sign.
 * @param snr - Gets the sine of the right rotation.
 * @param csr - Gets its cosine.
 * @param snl - Gets the sine of the left rotation.
 * @param csl - Gets its cosine.
 */
export const [slasv2, dlasv2] = directFamily(
  'slasv2 dlasv2',
  'f:r g:r h:r ssmin:r[1] ssmax:r[1] snr:r[1] csr:r[1] snl:r[1] csl:r[1]',
  (routine) => {
    const Type = routine.single ? Float32Array : Float64Array;
    const fits = (result: Floats): boolean => result instanceof Type && result.length > 0;
    return (
      f: number,
      g: number,
      h: number,
      min: Floats,
      max: Floats,
      snr: Floats,
      csr: Floats,
      snl: Floats,
      csl: Floats,
    ) => {
      const numbers = typeof f === 'number' && typeof g === 'number' && typeof h === 'number';
      const plausible = numbers && fits(min) && fits(max) && fits(snr) && fits(csr) && fits(snl) && fits(csl);
      if (!plausible && !acceptScalars(routine, [f, g, h, min, max, snr, csr, snl, csl])) return;
      const svd = f !== f || g !== g || h !== h ? svd2x2(NaN, NaN, NaN) : svd2x2(f, g, h);
      min[0] = svd.min;
      max[0] = svd.max;
      snr[0] = svd.sr;
      csr[0] = svd.cr;
      snl[0] = svd.sl;
      csl[0] = svd.cl;
    };
  },
);
