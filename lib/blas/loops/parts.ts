// The loops of the auxiliaries, over the entries that count in a layout. Here p counts numbers of the array.
import type { Width } from '../../core/matrix.js';
import { hypot } from '../../core/scalars.js';
import type { Floats, Layout } from '../layout.js';

function copyPart(width: Width, a: Layout, b: Layout): void {
  const { data: from } = a, { data: to } = b;
  for (let j = 0; j < a.cols; j++) {
    const end = width * (a.top(j) + a.end(j)), shift = width * (b.top(j) - a.top(j));
    let p = width * (a.top(j) + a.first(j));
    if (end - p > 64) to.set(from.subarray(p, end), p + shift);
    else for (; p < end; p++) to[p + shift] = from[p];
  }
}

function fillPart(width: Width, re: number, im: number, a: Layout): void {
  const { data } = a;
  for (let j = 0; j < a.cols; j++) {
    for (let p = width * (a.top(j) + a.first(j)), end = width * (a.top(j) + a.end(j)); p < end; p += width) {
      data[p] = re;
      if (width === 2) data[p + 1] = im;
    }
  }
}

function scalePart(width: Width, factor: number, a: Layout): void {
  const { data } = a;
  for (let j = 0; j < a.cols; j++) {
    for (let p = width * (a.top(j) + a.first(j)), end = width * (a.top(j) + a.end(j)); p < end; p++) data[p] *= factor;
  }
}

/** Exchanges row k with row `pivots[first + (k − first)·|step|] − 1`, for k from `first` up to `end`, or down if `step` < 0. */
function exchangeRows(
  width: Width, cols: number, a: Floats, ld: number, first: number, end: number, pivots: Int32Array, step: number,
): void {
  const apart = Math.abs(step), direction = Math.sign(step);
  for (let j = 0; j < cols; j++) {
    for (let top = width * j * ld, last = top + width; top < last; top++) {
      for (let k = step > 0 ? first : end - 1; k >= first && k < end; k += direction) {
        const p = top + width * k, q = top + width * (pivots[first + (k - first) * apart] - 1), old = a[p];
        a[p] = a[q];
        a[q] = old;
      }
    }
  }
}

/** The largest modulus, or NaN if there is one. */
function largestIn(width: Width, a: Layout): number {
  const { data } = a;
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    for (let p = width * (a.top(j) + a.first(j)), end = width * (a.top(j) + a.end(j)); p < end; p += width) {
      const size = width === 1 ? Math.abs(data[p]) : hypot(data[p], data[p + 1]);
      if (size <= largest) continue;
      if (size !== size) return size;
      largest = size;
    }
  }
  return largest;
}

/** Adds the modulus of entry (i, j) to `sums[i]` if `byRows`, and to `sums[j]` if `byColumns`. */
function addModuli(width: Width, a: Layout, byRows: boolean, byColumns: boolean, sums: Float64Array): void {
  const { data } = a;
  for (let j = 0; j < a.cols; j++) {
    let sum = 0;
    for (let i = a.first(j), end = a.end(j), p = width * (a.top(j) + i); i < end; i++, p += width) {
      const size = width === 1 ? Math.abs(data[p]) : hypot(data[p], data[p + 1]);
      sum += size;
      if (byRows) sums[i] += size;
    }
    if (byColumns) sums[j] += sum;
  }
}

/** The sum of the squared moduli of `factor` times the entries. */
function squaresIn(width: Width, factor: number, a: Layout): number {
  const { data } = a;
  let total = 0;
  for (let j = 0; j < a.cols; j++) {
    let sum = 0;
    for (let p = width * (a.top(j) + a.first(j)), end = width * (a.top(j) + a.end(j)); p < end; p++) {
      const scaled = factor * data[p];
      sum += scaled * scaled;
    }
    total += sum;
  }
  return total;
}

export const parts = { copyPart, fillPart, scalePart, exchangeRows, largestIn, addModuli, squaresIn };
