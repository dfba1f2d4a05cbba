// What the eigensolvers of a real symmetric tridiagonal matrix share. It has diagonal d and subdiagonal e.
import { Matrix } from '../core/matrix.js';
import { ROUNDOFF, scaleToUnit } from '../core/scalars.js';
import { maxAbs } from '../primitives/dense/entries.js';
import { scale } from '../kernels/index.js';

/** Whether e[k] is rounding error beside the geometric mean of its neighbours, or is at most `floor`. */
export function isNegligible(d: Float64Array, e: Float64Array, k: number, floor: number = 0): boolean {
  return Math.abs(e[k]) <= ROUNDOFF * Math.sqrt(Math.abs(d[k])) * Math.sqrt(Math.abs(d[k + 1])) + floor;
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

/** Runs `body` while the matrix is scaled, by a power of two, to a largest entry near 1. */
export function atUnitScale<T>(d: Float64Array, e: Float64Array, body: () => T): T {
  const parts = [Matrix.of(d, d.length), Matrix.of(e, e.length)];
  const factor = scaleToUnit(Math.max(maxAbs(parts[0]), maxAbs(parts[1])));
  for (const part of parts) scale(factor, part);
  const result = body();
  for (const part of parts) scale(1 / factor, part);
  return result;
}
