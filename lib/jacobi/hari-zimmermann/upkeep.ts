// What the columns need between sweeps.
import { EPSILON, isSafeSquare, SAFE_MIN } from '../../core/scalars.js';
import { norm } from '../../kernels/index.js';
import { setZero } from '../../primitives/dense/entries.js';
import type { Block } from '../blocks.js';
import { type Factors, normalizeColumn } from './pointwise.js';

/** The least length that is not zero, or Infinity. */
export const shortestOf = (lengths: Float64Array): number =>
  lengths.reduce((least, size) => Math.min(least, size || least), Infinity);

/**
 * The columns that a rank-deficient F has too many of may shrink for ever, and never become orthogonal. This is the
 * length at which they are cleared. Among the subnormals they stop shrinking, so there it is that of rounding errors.
 */
export const floorFor = (shortest: number, tolerance: number): number =>
  Math.max(EPSILON ** 2 * shortest, Math.min(SAFE_MIN, tolerance * shortest));

/** Whether a column of this length can stand in a Gram matrix. */
export const hasSafeSquare = (length: number): boolean => length === 0 || isSafeSquare((length * EPSILON) ** 2);

/** Within a block, gives G unit columns, and clears those of F below `floor`. */
export function tidyColumns(factors: Factors, { from, count }: Block, floor: number): void {
  for (let j = from; j < from + count; j++) {
    normalizeColumn(factors, j);
    if (norm(factors.f.col(j)) < floor) setZero(factors.f.col(j));
  }
}
