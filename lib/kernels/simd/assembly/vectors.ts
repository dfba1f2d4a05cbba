// Kernels on one or two vectors. Those without a step take dense vectors; an odd real entry comes last, in one lane.
import {
  addProduct,
  COMPLEX,
  ENTRY,
  innerProduct,
  loadApart,
  loadScalar,
  scratch,
  storeScalar,
  sumLanes,
  swapped,
  times,
} from './lanes';

export function copy(
  rows: i32,
  cols: i32,
  a: usize,
  aRow: isize,
  aCol: isize,
  imagSign: f64,
  b: usize,
  bRow: isize,
  bCol: isize,
): void {
  if (aRow == <isize>ENTRY && bRow == aRow && imagSign > 0 && rows >= 32) {
    for (let j = 0; j < cols; j++) memory.copy(b + j * bCol, a + j * aCol, rows * aRow);
    return;
  }
  // Strips of rows, so that a transposition uses each cache line in full.
  for (let top = 0; top < rows; top += 64) {
    const height = min(64, rows - top);
    for (let j = 0; j < cols; j++) {
      let p = a + top * aRow + j * aCol;
      let q = b + top * bRow + j * bCol;
      for (let i = 0; i < height; i++, p += aRow, q += bRow) storeScalar(q, loadScalar(p, imagSign));
    }
  }
}

export function scale(bytes: usize, re: f64, im: f64, x: usize): void {
  const d = f64x2.splat(re);
  const c = f64x2(-im, im);
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16) v128.store(x + i, times(d, c, v128.load(x + i)));
  if (i < bytes) store<f64>(x + i, re * load<f64>(x + i));
}

export function axpy(bytes: usize, re: f64, im: f64, x: usize, y: usize): void {
  const d = f64x2.splat(re);
  const c = f64x2(-im, im);
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16) v128.store(y + i, f64x2.add(v128.load(y + i), times(d, c, v128.load(x + i))));
  if (i < bytes) store<f64>(y + i, load<f64>(y + i) + re * load<f64>(x + i));
}

/** Returns the real part of xᴴy, and stores the whole at the start of the scratch area. */
export function dot(bytes: usize, x: usize, y: usize): f64 {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let c0 = s0;
  let c1 = s0;
  let i: usize = 0;
  for (; i + 32 <= bytes; i += 32) {
    const x0 = v128.load(x + i);
    const x1 = v128.load(x + i, 16);
    const y0 = v128.load(y + i);
    const y1 = v128.load(y + i, 16);
    s0 = addProduct(s0, x0, y0);
    s1 = addProduct(s1, x1, y1);
    if (!COMPLEX) continue;
    c0 = addProduct(c0, swapped(x0), y0);
    c1 = addProduct(c1, swapped(x1), y1);
  }
  for (; i < bytes; i += ENTRY) {
    s0 = addProduct(s0, loadScalar(x + i, 1), loadScalar(y + i, 1));
    c0 = addProduct(c0, swapped(loadScalar(x + i, 1)), loadScalar(y + i, 1));
  }
  v128.store(scratch, innerProduct(f64x2.add(s0, s1), f64x2.add(c0, c1)));
  return load<f64>(scratch);
}

/** Eight partial sums: for speed, and since the error of a norm goes into the orthogonality of a reflector. */
export function sumSquares(bytes: usize, x: usize): f64 {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  const end = x + bytes;
  for (; x + 64 <= end; x += 64) {
    s0 = addSquare(s0, v128.load(x));
    s1 = addSquare(s1, v128.load(x, 16));
    s2 = addSquare(s2, v128.load(x, 32));
    s3 = addSquare(s3, v128.load(x, 48));
  }
  let rest: f64 = 0;
  for (; x < end; x += 8) rest += load<f64>(x) * load<f64>(x);
  return sumLanes(f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3))) + rest;
}

function addSquare(sum: v128, x: v128): v128 {
  return addProduct(sum, x, x);
}

function storeApart(address: usize, step: isize, pair: v128): void {
  v128.store64_lane(address, pair, 0);
  v128.store64_lane(address + step, pair, 1);
}

/** (x, y) ← (a·x + b·y, c·x + d·y). */
export function transform(
  length: i32,
  x: usize,
  xStep: isize,
  y: usize,
  yStep: isize,
  aRe: f64,
  aIm: f64,
  bRe: f64,
  bIm: f64,
  cRe: f64,
  cIm: f64,
  dRe: f64,
  dIm: f64,
): void {
  const a0 = f64x2.splat(aRe);
  const a1 = f64x2(-aIm, aIm);
  const b0 = f64x2.splat(bRe);
  const b1 = f64x2(-bIm, bIm);
  const c0 = f64x2.splat(cRe);
  const c1 = f64x2(-cIm, cIm);
  const d0 = f64x2.splat(dRe);
  const d1 = f64x2(-dIm, dIm);
  // V8 moves the coefficients above out of a loop only if that tests its end last.
  if (!COMPLEX && xStep == 8 && yStep == 8 && length >= 2) {
    do {
      const u = v128.load(x);
      const v = v128.load(y);
      v128.store(x, addProduct(f64x2.mul(a0, u), b0, v));
      v128.store(y, addProduct(f64x2.mul(c0, u), d0, v));
      x += 16;
      y += 16;
    } while ((length -= 2) >= 2);
  }
  if (!COMPLEX && length >= 2) {
    do {
      const u = loadApart(x, x + xStep);
      const v = loadApart(y, y + yStep);
      storeApart(x, xStep, addProduct(f64x2.mul(a0, u), b0, v));
      storeApart(y, yStep, addProduct(f64x2.mul(c0, u), d0, v));
      x += 2 * xStep;
      y += 2 * yStep;
    } while ((length -= 2) >= 2);
  }
  if (length == 0) return;
  do {
    const u = loadScalar(x, 1);
    const v = loadScalar(y, 1);
    storeScalar(x, f64x2.add(times(a0, a1, u), times(b0, b1, v)));
    storeScalar(y, f64x2.add(times(c0, c1, u), times(d0, d1, v)));
    x += xStep;
    y += yStep;
  } while (--length > 0);
}
