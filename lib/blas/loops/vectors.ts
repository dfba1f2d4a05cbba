// Level 1, on the caller's arrays. Dense vectors get unrolled loops. Where real and complex vectors share a loop, it
// takes two numbers at a time: a complex entry, or two real ones.
import type { Width } from '../../core/matrix.js';
import { isSafeSquare, scaleToUnit } from '../../core/scalars.js';
import type { Floats } from '../layout.js';

/** Where a vector starts. With a negative increment, that is at the far end of its array. */
const start = (width: Width, n: number, inc: number): number => (inc < 0 ? width * (1 - n) * inc : 0);
/** The distance between the two numbers that are taken together. */
const gap = (width: Width, inc: number): number => (width === 1 ? inc : 1);

function copy(width: Width, n: number, x: Floats, incx: number, y: Floats, incy: number): void {
  let left = width * n;
  if (incx === 1 && incy === 1 && left > 64) return y.set(x.length === left ? x : x.subarray(0, left));
  let p = start(width, n, incx);
  let q = start(width, n, incy);
  for (const g = gap(width, incx), h = gap(width, incy); left > 1; left -= 2, p += 2 * incx, q += 2 * incy) {
    y[q] = x[p];
    y[q + h] = x[p + g];
  }
  if (left > 0) y[q] = x[p];
}

function swap(width: Width, n: number, x: Floats, incx: number, y: Floats, incy: number): void {
  let left = width * n;
  let p = start(width, n, incx);
  let q = start(width, n, incy);
  if (incx === 1 && incy === 1) {
    for (const end = left - 3; p < end; p += 4) {
      const x0 = x[p], x1 = x[p + 1], x2 = x[p + 2], x3 = x[p + 3];
      x[p] = y[p];
      x[p + 1] = y[p + 1];
      x[p + 2] = y[p + 2];
      x[p + 3] = y[p + 3];
      y[p] = x0;
      y[p + 1] = x1;
      y[p + 2] = x2;
      y[p + 3] = x3;
    }
    left -= q = p;
  }
  for (const g = gap(width, incx), h = gap(width, incy); left > 0; left -= 2, p += 2 * incx, q += 2 * incy) {
    const first = x[p];
    x[p] = y[q];
    y[q] = first;
    if (left === 1) break;
    const second = x[p + g];
    x[p + g] = y[q + h];
    y[q + h] = second;
  }
}

/** x ← (re + i·im)·x, for a positive increment. A real factor multiplies each part of a complex entry alone. */
function scale(width: Width, n: number, re: number, im: number, x: Floats, inc: number): void {
  let left = width * n;
  let p = 0;
  if (im !== 0) return scaleComplex(n, re, im, x, 2 * inc);
  if (inc === 1) {
    for (const end = left - 3; p < end; p += 4) {
      x[p] *= re;
      x[p + 1] *= re;
      x[p + 2] *= re;
      x[p + 3] *= re;
    }
    left -= p;
  }
  for (const g = gap(width, inc); left > 1; left -= 2, p += 2 * inc) {
    x[p] *= re;
    x[p + g] *= re;
  }
  if (left > 0) x[p] *= re;
}

function scaleComplex(n: number, re: number, im: number, x: Floats, step: number): void {
  let p = 0;
  for (; n > 1; n -= 2, p += 2 * step) {
    const q = p + step;
    const r0 = x[p], i0 = x[p + 1], r1 = x[q], i1 = x[q + 1];
    x[p] = re * r0 - im * i0;
    x[p + 1] = re * i0 + im * r0;
    x[q] = re * r1 - im * i1;
    x[q + 1] = re * i1 + im * r1;
  }
  if (n === 0) return;
  const old = x[p];
  x[p] = re * old - im * x[p + 1];
  x[p + 1] = re * x[p + 1] + im * old;
}

function axpy(n: number, alpha: number, x: Floats, incx: number, y: Floats, incy: number): void {
  let p = start(1, n, incx);
  let q = start(1, n, incy);
  if (incx === 1 && incy === 1) {
    for (const end = n - 7; p < end; p += 8) {
      y[p] += alpha * x[p];
      y[p + 1] += alpha * x[p + 1];
      y[p + 2] += alpha * x[p + 2];
      y[p + 3] += alpha * x[p + 3];
      y[p + 4] += alpha * x[p + 4];
      y[p + 5] += alpha * x[p + 5];
      y[p + 6] += alpha * x[p + 6];
      y[p + 7] += alpha * x[p + 7];
    }
    n -= q = p;
  }
  for (; n > 1; n -= 2, p += 2 * incx, q += 2 * incy) {
    y[q] += alpha * x[p];
    y[q + incy] += alpha * x[p + incx];
  }
  if (n > 0) y[q] += alpha * x[p];
}

function axpyComplex(n: number, re: number, im: number, x: Floats, incx: number, y: Floats, incy: number): void {
  let p = start(2, n, incx);
  let q = start(2, n, incy);
  if (incx === 1 && incy === 1) {
    for (const end = 2 * n - 7; p < end; p += 8) {
      const r0 = x[p], i0 = x[p + 1], r1 = x[p + 2], i1 = x[p + 3];
      const r2 = x[p + 4], i2 = x[p + 5], r3 = x[p + 6], i3 = x[p + 7];
      y[p] += re * r0 - im * i0;
      y[p + 1] += re * i0 + im * r0;
      y[p + 2] += re * r1 - im * i1;
      y[p + 3] += re * i1 + im * r1;
      y[p + 4] += re * r2 - im * i2;
      y[p + 5] += re * i2 + im * r2;
      y[p + 6] += re * r3 - im * i3;
      y[p + 7] += re * i3 + im * r3;
    }
    n -= (q = p) / 2;
  }
  for (; n > 0; n--, p += 2 * incx, q += 2 * incy) {
    const xr = x[p], xi = x[p + 1];
    y[q] += re * xr - im * xi;
    y[q + 1] += re * xi + im * xr;
  }
}

/** (x, y) ← (a·x + b·y, c·x + d·y), for real coefficients. */
function transform(
  width: Width, n: number, x: Floats, incx: number, y: Floats, incy: number, a: number, b: number, c: number, d: number,
): void {
  let left = width * n;
  let p = start(width, n, incx);
  let q = start(width, n, incy);
  if (incx === 1 && incy === 1) {
    for (const end = left - 3; p < end; p += 4) {
      const x0 = x[p], x1 = x[p + 1], x2 = x[p + 2], x3 = x[p + 3];
      const y0 = y[p], y1 = y[p + 1], y2 = y[p + 2], y3 = y[p + 3];
      x[p] = a * x0 + b * y0;
      x[p + 1] = a * x1 + b * y1;
      x[p + 2] = a * x2 + b * y2;
      x[p + 3] = a * x3 + b * y3;
      y[p] = c * x0 + d * y0;
      y[p + 1] = c * x1 + d * y1;
      y[p + 2] = c * x2 + d * y2;
      y[p + 3] = c * x3 + d * y3;
    }
    left -= q = p;
  }
  for (const g = gap(width, incx), h = gap(width, incy); left > 0; left -= 2, p += 2 * incx, q += 2 * incy) {
    const x0 = x[p], y0 = y[q];
    y[q] = c * x0 + d * y0;
    x[p] = a * x0 + b * y0;
    if (left === 1) break;
    const x1 = x[p + g], y1 = y[q + h];
    y[q + h] = c * x1 + d * y1;
    x[p + g] = a * x1 + b * y1;
  }
}

function dot(n: number, x: Floats, incx: number, y: Floats, incy: number): number {
  let p = start(1, n, incx);
  let q = start(1, n, incy);
  let s0 = 0, s1 = 0;
  if (incx === 1 && incy === 1) {
    for (const end = n - 7; p < end; p += 8) {
      s0 += x[p] * y[p] + x[p + 1] * y[p + 1] + (x[p + 2] * y[p + 2] + x[p + 3] * y[p + 3]);
      s1 += x[p + 4] * y[p + 4] + x[p + 5] * y[p + 5] + (x[p + 6] * y[p + 6] + x[p + 7] * y[p + 7]);
    }
    n -= q = p;
  }
  for (; n > 1; n -= 2, p += 2 * incx, q += 2 * incy) s0 += x[p] * y[q] + x[p + incx] * y[q + incy];
  return s0 + (n > 0 ? s1 + x[p] * y[q] : s1);
}

/** xᵀy, or with a `sign` of −1, xᴴy. */
function dotComplex(n: number, sign: number, x: Floats, incx: number, y: Floats, incy: number): [number, number] {
  let p = start(2, n, incx);
  let q = start(2, n, incy);
  let re = 0, im = 0;
  if (incx === 1 && incy === 1) {
    for (const end = 2 * n - 7; p < end; p += 8) {
      const a0 = x[p], b0 = x[p + 1], a1 = x[p + 2], b1 = x[p + 3];
      const c0 = y[p], d0 = y[p + 1], c1 = y[p + 2], d1 = y[p + 3];
      re += a0 * c0 + a1 * c1 - sign * (b0 * d0 + b1 * d1);
      im += a0 * d0 + a1 * d1 + sign * (b0 * c0 + b1 * c1);
      const a2 = x[p + 4], b2 = x[p + 5], a3 = x[p + 6], b3 = x[p + 7];
      const c2 = y[p + 4], d2 = y[p + 5], c3 = y[p + 6], d3 = y[p + 7];
      re += a2 * c2 + a3 * c3 - sign * (b2 * d2 + b3 * d3);
      im += a2 * d2 + a3 * d3 + sign * (b2 * c2 + b3 * c3);
    }
    n -= (q = p) / 2;
  }
  for (; n > 0; n--, p += 2 * incx, q += 2 * incy) {
    const a = x[p], b = sign * x[p + 1], c = y[q], d = y[q + 1];
    re += a * c - b * d;
    im += a * d + b * c;
  }
  return [re, im];
}

/** The sum of the sizes of all real and imaginary parts, for a positive increment. */
function sumSizes(width: Width, n: number, x: Floats, inc: number): number {
  const g = gap(width, inc), step = 2 * inc;
  let left = width * n, p = 0, sum = 0;
  for (; left > 3; left -= 4, p += 2 * step) {
    sum += Math.abs(x[p]) + Math.abs(x[p + g]) + (Math.abs(x[p + step]) + Math.abs(x[p + step + g]));
  }
  for (; left > 0; left -= 2, p += step) sum += Math.abs(x[p]) + (left > 1 ? Math.abs(x[p + g]) : 0);
  return sum;
}

/** The place, counted from 1, of the first entry with the largest |re| + |im|, for n and an increment from 1 up. */
function placeOfLargest(width: Width, n: number, x: Floats, inc: number): number {
  const step = width * inc;
  let largest = Math.abs(x[0]) + (width === 2 ? Math.abs(x[1]) : 0);
  let place = 0;
  for (let i = 0, p = 0; i < n; ) {
    // Skips groups that hold no record.
    if (width === 1) {
      for (; i < n - 3; i += 4, p += 4 * step) {
        if (Math.abs(x[p]) > largest || Math.abs(x[p + step]) > largest) break;
        if (Math.abs(x[p + 2 * step]) > largest || Math.abs(x[p + 3 * step]) > largest) break;
      }
    } else {
      for (; i < n - 1; i += 2, p += 2 * step) {
        if (Math.abs(x[p]) + Math.abs(x[p + 1]) > largest) break;
        if (Math.abs(x[p + step]) + Math.abs(x[p + step + 1]) > largest) break;
      }
    }
    for (const end = Math.min(n, i + 8); i < end; i++, p += step) {
      const size = width === 2 ? Math.abs(x[p]) + Math.abs(x[p + 1]) : Math.abs(x[p]);
      if (!(size > largest)) continue;
      largest = size;
      place = i;
    }
  }
  return place + 1;
}

function sumSquares(width: Width, n: number, factor: number, x: Floats, inc: number): number {
  const g = gap(width, inc), step = 2 * inc;
  let left = width * n, p = 0, sum = 0;
  for (; left > 3 && factor === 1; left -= 4, p += 2 * step) {
    const x0 = x[p], x1 = x[p + g], x2 = x[p + step], x3 = x[p + step + g];
    sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3);
  }
  for (; left > 0; left -= 2, p += step) sum += (factor * x[p]) ** 2 + (left > 1 ? (factor * x[p + g]) ** 2 : 0);
  return sum;
}

/** The 2-norm, free of overflow and needless underflow, for n from 1 up and an increment from 0 up. */
function norm(width: Width, n: number, x: Floats, inc: number): number {
  const sum = sumSquares(width, n, 1, x, inc);
  if (isSafeSquare(sum) || sum !== sum) return Math.sqrt(sum);
  const factor = scaleToUnit(sumSizes(width, n, x, inc));
  return Math.sqrt(sumSquares(width, n, factor, x, inc)) / factor;
}

/** Copies a vector into a dense one in double precision. */
function gather(width: Width, n: number, x: Floats, inc: number, dense: Float64Array): void {
  const end = width * n;
  if (inc === 1 && end > 128) return dense.set(x.length === end ? x : x.subarray(0, end));
  let p = start(width, n, inc), q = 0;
  for (const g = gap(width, inc); q < end - 1; p += 2 * inc, q += 2) {
    dense[q] = x[p];
    dense[q + 1] = x[p + g];
  }
  if (q < end) dense[q] = x[p];
}

/** Copies it back. */
function scatter(width: Width, n: number, dense: Float64Array, x: Floats, inc: number): void {
  const end = width * n;
  if (inc === 1 && end > 128) return x.set(dense.subarray(0, end));
  let p = start(width, n, inc), q = 0;
  for (const g = gap(width, inc); q < end - 1; p += 2 * inc, q += 2) {
    x[p] = dense[q];
    x[p + g] = dense[q + 1];
  }
  if (q < end) x[p] = dense[q];
}

export const vectors = {
  copy, swap, scale, axpy, axpyComplex, transform, dot, dotComplex, sumSizes, placeOfLargest, norm, gather, scatter,
};
