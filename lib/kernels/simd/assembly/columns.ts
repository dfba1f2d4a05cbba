// Matrix-vector kernels, four dense columns at a time. Past the last column the pointers repeat it, so that no
// column's arithmetic depends on its place in a group, nor the result on how threads split the matrix.
import { addProduct, crossed, direct, innerProduct, COMPLEX, loadScalar, product } from './lanes';
import { scratch, storeScalar, swapped, times } from './lanes';

// A group's four scalars, its coefficients or its inner products, are passed in the scratch area.
function scalar(k: i32): v128 {
  return v128.load(scratch + 16 * k);
}

function setScalar(k: i32, z: v128): void {
  v128.store(scratch + 16 * k, z);
}

/** Sets scalar k to vᴴ·(column k), for the group at `p0` that ends with column `last`. */
function dotFour(bytes: usize, v: usize, p0: usize, step: isize, last: i32): void {
  const p1 = p0 + min(1, last) * step;
  const p2 = p0 + min(2, last) * step;
  const p3 = p0 + min(3, last) * step;
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let c0 = s0;
  let c1 = s0;
  let c2 = s0;
  let c3 = s0;
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16) {
    const x = v128.load(v + i);
    const a0 = v128.load(p0 + i);
    const a1 = v128.load(p1 + i);
    const a2 = v128.load(p2 + i);
    const a3 = v128.load(p3 + i);
    s0 = addProduct(s0, x, a0);
    s1 = addProduct(s1, x, a1);
    s2 = addProduct(s2, x, a2);
    s3 = addProduct(s3, x, a3);
    if (!COMPLEX) continue;
    const y = swapped(x);
    c0 = addProduct(c0, y, a0);
    c1 = addProduct(c1, y, a1);
    c2 = addProduct(c2, y, a2);
    c3 = addProduct(c3, y, a3);
  }
  if (i < bytes) {
    const x = v128.load64_zero(v + i);
    s0 = addProduct(s0, x, v128.load64_zero(p0 + i));
    s1 = addProduct(s1, x, v128.load64_zero(p1 + i));
    s2 = addProduct(s2, x, v128.load64_zero(p2 + i));
    s3 = addProduct(s3, x, v128.load64_zero(p3 + i));
  }
  setScalar(0, innerProduct(s0, c0));
  setScalar(1, innerProduct(s1, c1));
  setScalar(2, innerProduct(s2, c2));
  setScalar(3, innerProduct(s3, c3));
}

/** Adds (scalar k)·v to column k if `scatter`, else the sum of (scalar k)·(column k) to v. */
function combineFour(scatter: bool, bytes: usize, v: usize, p0: usize, step: isize, last: i32): void {
  const p1 = p0 + min(1, last) * step;
  const p2 = p0 + min(2, last) * step;
  const p3 = p0 + min(3, last) * step;
  const d0 = direct(scalar(0));
  const d1 = direct(scalar(1));
  const d2 = direct(scalar(2));
  const d3 = direct(scalar(3));
  const c0 = crossed(scalar(0));
  const c1 = crossed(scalar(1));
  const c2 = crossed(scalar(2));
  const c3 = crossed(scalar(3));
  let i: usize = 0;
  if (scatter) {
    for (; i + 16 <= bytes; i += 16) {
      const x = v128.load(v + i);
      const a0 = f64x2.add(v128.load(p0 + i), times(d0, c0, x));
      const a1 = f64x2.add(v128.load(p1 + i), times(d1, c1, x));
      const a2 = f64x2.add(v128.load(p2 + i), times(d2, c2, x));
      const a3 = f64x2.add(v128.load(p3 + i), times(d3, c3, x));
      v128.store(p0 + i, a0);
      v128.store(p1 + i, a1);
      v128.store(p2 + i, a2);
      v128.store(p3 + i, a3);
    }
    if (i == bytes) return;
    for (let k = 0, p = p0 + i; k <= min(3, last); k++, p += step) {
      store<f64>(p, load<f64>(p) + f64x2.extract_lane(scalar(k), 0) * load<f64>(v + i));
    }
    return;
  }
  for (; i + 16 <= bytes; i += 16) {
    const left = f64x2.add(times(d0, c0, v128.load(p0 + i)), times(d1, c1, v128.load(p1 + i)));
    const right = f64x2.add(times(d2, c2, v128.load(p2 + i)), times(d3, c3, v128.load(p3 + i)));
    v128.store(v + i, f64x2.add(v128.load(v + i), f64x2.add(left, right)));
  }
  if (i == bytes) return;
  const left = addProduct(f64x2.mul(d0, v128.load64_zero(p0 + i)), d1, v128.load64_zero(p1 + i));
  const right = addProduct(f64x2.mul(d2, v128.load64_zero(p2 + i)), d3, v128.load64_zero(p3 + i));
  v128.store64_lane(v + i, f64x2.add(v128.load64_zero(v + i), f64x2.add(left, right)), 0);
}

/** Sets scalar k to α·y[k]. */
function loadFour(alpha: v128, y: usize, step: isize, imagSign: f64, last: i32): void {
  for (let k = 0; k < 4; k++) setScalar(k, product(alpha, loadScalar(y + min(k, last) * step, imagSign)));
}

/** y += α·A·x, with y dense. */
export function addColumns(
  bytes: usize,
  cols: i32,
  alpha: f64,
  a: usize,
  step: isize,
  x: usize,
  xStep: isize,
  xSign: f64,
  y: usize,
): void {
  for (let left = cols; left > 0; left -= 4, a += 4 * step, x += 4 * xStep) {
    loadFour(f64x2(alpha, 0), x, xStep, xSign, left - 1);
    for (let k = left; k < 4; k++) setScalar(k, f64x2.splat(0));
    combineFour(false, bytes, y, a, step, left - 1);
  }
}

/** y[j] += α·xᴴ·(column j), conjugated if `imagSign` is −1, with x dense. */
export function dotColumns(
  bytes: usize,
  cols: i32,
  alpha: f64,
  a: usize,
  step: isize,
  x: usize,
  imagSign: f64,
  y: usize,
  yStep: isize,
): void {
  for (let left = cols; left > 0; left -= 4, a += 4 * step) {
    dotFour(bytes, x, a, step, left - 1);
    for (let k = 0; k < min(4, left); k++, y += yStep) {
      storeScalar(y, addProduct(loadScalar(y, 1), f64x2(alpha, alpha * imagSign), scalar(k)));
    }
  }
}

/**
 * A ← (I − τ·v·vᴴ)(A + α·x·yᵀ), with y conjugated if `ySign` is −1. Either step is left out where its vector's address
 * is zero. A group of columns stays in the first-level cache through both.
 */
export function updateColumns(
  bytes: usize,
  cols: i32,
  a: usize,
  step: isize,
  alphaRe: f64,
  alphaIm: f64,
  x: usize,
  y: usize,
  yStep: isize,
  ySign: f64,
  tauRe: f64,
  tauIm: f64,
  v: usize,
): void {
  for (let left = cols; left > 0; left -= 4, a += 4 * step, y += 4 * yStep) {
    if (x) {
      loadFour(f64x2(alphaRe, alphaIm), y, yStep, ySign, left - 1);
      combineFour(true, bytes, x, a, step, left - 1);
    }
    if (v) {
      dotFour(bytes, v, a, step, left - 1);
      for (let k = 0; k < 4; k++) setScalar(k, product(f64x2(-tauRe, -tauIm), scalar(k)));
      combineFour(true, bytes, v, a, step, left - 1);
    }
  }
}
