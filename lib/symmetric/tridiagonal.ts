// What the eigensolvers of a real symmetric tridiagonal matrix share. It has diagonal d and subdiagonal e.
import { ROUNDOFF, scaleToUnit } from '../core/scalars.js';

/** Whether e[k] is rounding error beside the geometric mean of its neighbours, or is at most `floor`. */
export function isNegligible(d: Float64Array, e: Float64Array, k: number, floor: number = 0): boolean {
  const size = Math.abs(e[k]);
  const above = Math.abs(d[k]);
  const below = Math.abs(d[k + 1]);
  // The first test spares most calls their square roots.
  return size <= ROUNDOFF * (above + below) + floor && size <= ROUNDOFF * Math.sqrt(above) * Math.sqrt(below) + floor;
}

/** Drops the negligible entries of e, and lists the blocks of order 2 or more that are left. */
export function unreducedBlocks(d: Float64Array, e: Float64Array): [first: number, last: number][] {
  const blocks: [number, number][] = [];
  for (let first = 0, last = 0; last < d.length; last++) {
    if (last < e.length && !isNegligible(d, e, last)) continue;
    if (last < e.length) e[last] = 0;
    if (last > first) blocks.push([first, last]);
    first = last + 1;
  }
  return blocks;
}

/** The largest entry in row i. */
export const rowSize = (d: Float64Array, e: Float64Array, i: number): number =>
  Math.max(Math.abs(d[i]), i > 0 ? Math.abs(e[i - 1]) : 0, i < e.length ? Math.abs(e[i]) : 0);

function multiply(x: Float64Array, factor: number): void {
  for (let i = 0; i < x.length; i++) x[i] *= factor;
}

/** Runs `body` while the matrix is scaled, by a power of two, to a largest entry near `size`, or as near as can be. */
export function atScale<T>(size: number, d: Float64Array, e: Float64Array, body: () => T): T {
  let largest = 0;
  for (let i = 0; i < d.length; i++) largest = Math.max(largest, rowSize(d, e, i));
  const factor = Math.min(2 ** 1022, size * scaleToUnit(largest));
  multiply(d, factor);
  multiply(e, factor);
  const result = body();
  multiply(d, 1 / factor);
  multiply(e, 1 / factor);
  return result;
}

export const countNonzero = (e: Float64Array): number => e.reduce((count, entry) => count + Number(entry !== 0), 0);

/** Whether the matrix is scaled diagonally dominant. Barlow and Demmel: then its entries determine even its small values. */
export function isScaledDominant(d: Float64Array, e: Float64Array): boolean {
  const link = (k: number) =>
    k >= 0 && k < d.length - 1 ? Math.abs(e[k]) / Math.sqrt(Math.abs(d[k])) / Math.sqrt(Math.abs(d[k + 1])) : 0;
  return d.every((entry, i) => entry !== 0 && link(i - 1) + link(i) < 0.999);
}
