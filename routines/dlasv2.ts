import { svd2x2 } from '../lib/primitives/rotations/svd2x2.js';
import { acceptScalars, isNumber, isResult } from './contracts/scalars.js';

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
export function dlasv2(
  f: number,
  g: number,
  h: number,
  ssmin: Float64Array,
  ssmax: Float64Array,
  snr: Float64Array,
  csr: Float64Array,
  snl: Float64Array,
  csl: Float64Array,
): void {
  const plausible = isNumber(f) && isNumber(g) && isNumber(h) && isResult(ssmin) && isResult(ssmax);
  if (!(plausible && isResult(snr) && isResult(csr) && isResult(snl) && isResult(csl))) {
    if (!acceptScalars('dlasv2', { f, g, h }, { ssmin, ssmax, snr, csr, snl, csl })) return;
  }
  const svd = f !== f || g !== g || h !== h ? svd2x2(NaN, NaN, NaN) : svd2x2(f, g, h);
  ssmin[0] = svd.min;
  ssmax[0] = svd.max;
  snr[0] = svd.sr;
  csr[0] = svd.cr;
  snl[0] = svd.sl;
  csl[0] = svd.cl;
}
