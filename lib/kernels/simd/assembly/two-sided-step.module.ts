// The SIMD form of `twoSidedStep`, in ../../two-sided-step.ts. Each group of columns is read from memory once.
import { DOT, GATHER, loadScalars, pass, scalar, scalars, scaleScalars, SCATTER, setScalar } from './four-columns';
import { addProduct, COMPLEX, ENTRY, loadScalar, storeScalar } from './lanes';

export { setScratch } from './lanes';

/** Complex coefficients for both jobs at once would not fit the registers. */
// prettier-ignore
function scatterThen(job: i32, bytes: usize, a: usize, step: isize, last: i32, x: usize, ofX: usize, y: usize, ofY: usize): void {
  if (COMPLEX) inline.always(pass(SCATTER, bytes, a, step, last, x, ofX, y, ofY));
  inline.always(pass(COMPLEX ? job : SCATTER | job, bytes, a, step, last, x, ofX, y, ofY));
}

/** Each block has its column's bytes, address and step, then z, u, τ, its weight and its sum. The second may have no bytes. */
// prettier-ignore
export function twoSidedStep(
  cols: i32, v: usize, hasFirst: bool,
  bytes1: usize, a1: usize, step1: isize, z1: usize, u1: usize, re1: f64, im1: f64, weight1: f64, sum1: usize,
  bytes2: usize, a2: usize, step2: isize, z2: usize, u2: usize, re2: f64, im2: f64, weight2: f64, sum2: usize,
): void {
  const ofZ = scalars(0);
  const ofU1 = scalars(1);
  const ofU2 = scalars(2);
  const ofSum = scalars(3);
  memory.fill(sum1, 0, bytes1);
  memory.fill(sum2, 0, bytes2);
  for (let last = cols - 1; last >= 0; last -= 4, a1 += 4 * step1, a2 += 4 * step2) {
    loadScalars(ofZ, last, f64x2(-1, 0), v, ENTRY, -1);
    inline.always(scatterThen(DOT, bytes1, a1, step1, last, z1, ofZ, u1, ofU1));
    if (bytes2) inline.always(scatterThen(DOT, bytes2, a2, step2, last, z2, ofZ, u2, ofU2));
    scaleScalars(ofU1, last, f64x2(-re1, -im1));
    if (bytes2) scaleScalars(ofU2, last, f64x2(-re2, -im2));
    // Since u starts with 1, the new first rows are known before the reflectors are applied.
    for (let k = 0; k < 4; k++, v += ENTRY) {
      const top = f64x2.add(loadScalar(a1 + min(k, last) * step1, 1), scalar(ofU1, k));
      const bottom = bytes2 ? f64x2.add(loadScalar(a2 + min(k, last) * step2, 1), scalar(ofU2, k)) : f64x2.splat(0);
      const entry = addProduct(f64x2.mul(f64x2(weight1, -weight1), top), f64x2(weight2, -weight2), bottom);
      if (k <= last) storeScalar(v, entry);
      setScalar(ofSum, k, hasFirst ? -1 : last, entry);
      hasFirst = false;
    }
    inline.always(scatterThen(GATHER, bytes1, a1, step1, last, u1, ofU1, sum1, ofSum));
    if (bytes2) inline.always(scatterThen(GATHER, bytes2, a2, step2, last, u2, ofU2, sum2, ofSum));
  }
}
