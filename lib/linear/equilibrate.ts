// Diagonal scalings that bring a matrix's rows and columns to one size. By van der Sluis's theorems they come near the
// least condition number that such a scaling can give.
import { type Band, endRow, firstRow, type Matrix, type Operand } from '../core/matrix.js';
import type { Precision } from '../core/precision.js';
import { scaleToUnit } from '../core/scalars.js';

/** What a set of scale factors was made from. */
export interface Spread {
  /** The least factor over the greatest. */
  readonly ratio: number;
  /** The largest of the sizes. */
  readonly largest: number;
  /** The place, from 1, of the first size that is not positive, or 0. If there is one, the factors are not made. */
  readonly missing: number;
}

/** Turns sizes into factors, in place. */
function invertSizes(sizes: Float64Array, precision: Precision, root: boolean): Spread {
  const largest = sizes.reduce((x, y) => Math.max(x, y), sizes[0] ?? 0);
  const missing = sizes.findIndex((size) => size <= 0) + 1;
  if (missing > 0 || sizes.length === 0) return { ratio: 1, largest, missing };
  const { safeMin, single } = precision;
  const divisor = (size: number) => (root ? Math.sqrt(size) : Math.min(Math.max(size, safeMin), 1 / safeMin));
  const ratio = divisor(sizes.reduce((x, y) => Math.min(x, y))) / divisor(largest);
  for (let i = 0; i < sizes.length; i++) sizes[i] = single ? Math.fround(1 / divisor(sizes[i])) : 1 / divisor(sizes[i]);
  return { ratio, largest, missing };
}

const sizeAt = (a: Operand, i: number, j: number): number => Math.abs(a.get(i, j)) + Math.abs(a.imag(i, j));

/** Finds the r that gives each row of diag(r)·A a largest |re| + |im| of 1. */
export function rowScales(a: Operand, part: Band, r: Float64Array, precision: Precision): Spread {
  r.fill(0);
  for (let j = 0; j < a.cols; j++) {
    for (let i = firstRow(part, j), end = endRow(part, j, a.rows); i < end; i++) {
      const size = sizeAt(a, i, j);
      if (size > r[i]) r[i] = size;
    }
  }
  return invertSizes(r, precision, false);
}

/** Finds the c that does the same for the columns of diag(r)·A·diag(c). */
export function columnScales(a: Operand, part: Band, r: Float64Array, c: Float64Array, precision: Precision): Spread {
  for (let j = 0; j < a.cols; j++) {
    let largest = 0;
    for (let i = firstRow(part, j), end = endRow(part, j, a.rows); i < end; i++) {
      const size = r[i] * sizeAt(a, i, j);
      if (size > largest) largest = size;
    }
    c[j] = largest;
  }
  return invertSizes(c, precision, false);
}

/** Finds the s that gives diag(s)·A·diag(s) a unit diagonal, from that of a positive definite A. */
export function diagonalScales(diagonal: Operand, s: Float64Array, precision: Precision): Spread {
  for (let i = 0; i < s.length; i++) s[i] = diagonal.get(i);
  return invertSizes(s, precision, true);
}

/** Whether factors differ enough to matter. */
export const isUneven = ({ ratio }: Spread): boolean => ratio < 0.1;

/** Whether they do, or the matrix is near either end of the range. */
export function isWorthScaling(spread: Spread, { safeMin, epsilon }: Precision): boolean {
  return isUneven(spread) || spread.largest < safeMin / epsilon || spread.largest > epsilon / safeMin;
}

/** Rounds factors to powers of two, so that scaling by them is exact. */
export function roundToPowers(factors: Float64Array): void {
  for (let i = 0; i < factors.length; i++) factors[i] = 1 / scaleToUnit(factors[i]);
}

/** a ← diag(r)·a·diag(c), within `part`. Either may be left out. */
export function applyScales(a: Matrix, part: Band, r?: Float64Array, c?: Float64Array): void {
  for (let j = 0; j < a.cols && (r || c); j++) {
    const right = c ? c[j] : 1;
    for (let i = firstRow(part, j), end = endRow(part, j, a.rows); i < end; i++) {
      // The product of the two factors may overflow.
      const left = r ? r[i] : 1;
      a.set(i, j, left * a.get(i, j) * right, left * a.imag(i, j) * right);
    }
  }
}
