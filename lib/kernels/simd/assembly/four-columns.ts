// The loop behind all matrix-vector kernels: one pass down a group of four dense columns. Past the last column the
// pointers repeat it, with zero coefficients, so that no column's arithmetic depends on its place in a group.
import { addProduct, COMPLEX, innerProduct, loadScalar, product, scratch, swapped, timesI } from './lanes';

/** The address of a set of four scalars, one for each column of a group. The sets lie in the scratch area. */
export function scalars(set: i32): usize {
  return scratch + 64 * set;
}

export function scalar(set: usize, k: i32): v128 {
  return v128.load(set + 16 * k);
}

/** Sets scalar k, to zero if its column is past the last. */
export function setScalar(set: usize, k: i32, last: i32, z: v128): void {
  v128.store(set + 16 * k, k <= last ? z : f64x2.splat(0));
}

/** Sets scalar k to α·y[k]. */
export function loadScalars(set: usize, last: i32, alpha: v128, y: usize, step: isize, imagSign: f64): void {
  for (let k = 0; k < 4; k++) setScalar(set, k, last, product(alpha, loadScalar(y + min(k, last) * step, imagSign)));
}

export function scaleScalars(set: usize, last: i32, alpha: v128): void {
  for (let k = 0; k < 4; k++) setScalar(set, k, last, product(alpha, scalar(set, k)));
}

/** What a pass does. With SCATTER, column k first gains ofX[k]·x. */
export const SCATTER = 1;
/** ofY[k] gets yᴴ·(column k). */
export const DOT = 2;
/** y gains the sum of ofY[k]·(column k). */
export const GATHER = 4;

/** A pass over the one real entry of each column that lies `at` bytes down. */
function passEntry(
  job: i32,
  at: usize,
  p: usize,
  step: isize,
  last: i32,
  x: usize,
  ofX: usize,
  y: usize,
  ofY: usize,
): void {
  for (let k = 0; k <= min(3, last); k++, p += step, ofX += 16, ofY += 16) {
    let a = load<f64>(p + at);
    if (job & SCATTER) store<f64>(p + at, (a += load<f64>(ofX) * load<f64>(x + at)));
    if (job & DOT) store<f64>(ofY, load<f64>(ofY) + a * load<f64>(y + at));
    if (job & GATHER) store<f64>(y + at, load<f64>(y + at) + a * load<f64>(ofY));
  }
}

/** The entries at an address, after gaining (re + i·im)·x if the job is to scatter. */
function entries(job: i32, at: usize, re: v128, im: v128, x: v128, ix: v128): v128 {
  let a = v128.load(at);
  if (!(job & SCATTER)) return a;
  a = f64x2.add(a, COMPLEX ? addProduct(f64x2.mul(re, x), im, ix) : f64x2.mul(re, x));
  v128.store(at, a);
  return a;
}

function combine(c0: v128, c1: v128, c2: v128, c3: v128, a0: v128, a1: v128, a2: v128, a3: v128): v128 {
  return f64x2.add(addProduct(f64x2.mul(c0, a0), c1, a1), addProduct(f64x2.mul(c2, a2), c3, a3));
}

/** Call it through `inline.always`, with a constant job, so that the compiler keeps only what that job needs. */
export function pass(
  job: i32,
  bytes: usize,
  p0: usize,
  step: isize,
  last: i32,
  x: usize,
  ofX: usize,
  y: usize,
  ofY: usize,
): void {
  const p1 = p0 + min(1, last) * step;
  const p2 = p0 + min(2, last) * step;
  const p3 = p0 + min(3, last) * step;
  const re0 = v128.load64_splat(ofX);
  const re1 = v128.load64_splat(ofX, 16);
  const re2 = v128.load64_splat(ofX, 32);
  const re3 = v128.load64_splat(ofX, 48);
  const zero = f64x2.splat(0);
  const im0 = COMPLEX ? v128.load64_splat(ofX, 8) : zero;
  const im1 = COMPLEX ? v128.load64_splat(ofX, 24) : zero;
  const im2 = COMPLEX ? v128.load64_splat(ofX, 40) : zero;
  const im3 = COMPLEX ? v128.load64_splat(ofX, 56) : zero;
  // The real and imaginary parts of a gather's coefficients, or the straight and crossed sums of inner products.
  let s0 = job & GATHER ? v128.load64_splat(ofY) : zero;
  let s1 = job & GATHER ? v128.load64_splat(ofY, 16) : zero;
  let s2 = job & GATHER ? v128.load64_splat(ofY, 32) : zero;
  let s3 = job & GATHER ? v128.load64_splat(ofY, 48) : zero;
  let t0 = COMPLEX && job & GATHER ? v128.load64_splat(ofY, 8) : zero;
  let t1 = COMPLEX && job & GATHER ? v128.load64_splat(ofY, 24) : zero;
  let t2 = COMPLEX && job & GATHER ? v128.load64_splat(ofY, 40) : zero;
  let t3 = COMPLEX && job & GATHER ? v128.load64_splat(ofY, 56) : zero;
  // Stores are faster when aligned.
  const start: usize = !COMPLEX && job & SCATTER ? p0 & 8 : 0;
  const end = start + ((bytes - start) & ~15);
  for (let i = start; i < end; i += 16) {
    const xi = job & SCATTER ? v128.load(x + i) : zero;
    const yi = job & (DOT | GATHER) ? v128.load(y + i) : zero;
    const ix = COMPLEX ? timesI(xi) : zero;
    const a0 = inline.always(entries(job, p0 + i, re0, im0, xi, ix));
    const a1 = inline.always(entries(job, p1 + i, re1, im1, xi, ix));
    const a2 = inline.always(entries(job, p2 + i, re2, im2, xi, ix));
    const a3 = inline.always(entries(job, p3 + i, re3, im3, xi, ix));
    if (job & GATHER) {
      let sum = inline.always(combine(s0, s1, s2, s3, a0, a1, a2, a3));
      if (COMPLEX) sum = f64x2.add(sum, timesI(inline.always(combine(t0, t1, t2, t3, a0, a1, a2, a3))));
      v128.store(y + i, f64x2.add(yi, sum));
    }
    if (!(job & DOT)) continue;
    s0 = addProduct(s0, yi, a0);
    s1 = addProduct(s1, yi, a1);
    s2 = addProduct(s2, yi, a2);
    s3 = addProduct(s3, yi, a3);
    if (!COMPLEX) continue;
    const turned = swapped(yi);
    t0 = addProduct(t0, turned, a0);
    t1 = addProduct(t1, turned, a1);
    t2 = addProduct(t2, turned, a2);
    t3 = addProduct(t3, turned, a3);
  }
  if (job & DOT) {
    v128.store(ofY, innerProduct(s0, t0));
    v128.store(ofY, innerProduct(s1, t1), 16);
    v128.store(ofY, innerProduct(s2, t2), 32);
    v128.store(ofY, innerProduct(s3, t3), 48);
  }
  if (start > 0) inline.always(passEntry(job, 0, p0, step, last, x, ofX, y, ofY));
  if (!COMPLEX && end < bytes) inline.always(passEntry(job, end, p0, step, last, x, ofX, y, ofY));
}
