import { tally } from '../core/progress.js';
import { rotatePair, type ScaledColumns } from './portable/hestenes.js';
import { across, at, columnBytes } from './simd/addresses.js';
import { complex, real } from './simd/binaries/hestenes.js';
import { inHeap } from './simd/heap.js';
import { deferrableOf } from './simd/sharing.js';

export { COSINE, type ScaledColumns, SINE, SIZE, SQUARE } from './portable/hestenes.js';

/**
 * Rotates, row by row, the pairs of columns with i from `firstI` up to `endI`, and j likewise. The two ranges are
 * disjoint and not empty; or they are the same, and i < j. Deferrable.
 */
export function rotateColumns(
  columns: ScaledColumns,
  [firstI, endI, firstJ, endJ]: readonly [number, number, number, number],
  tolerance: number,
): void {
  const { x, records, v = x.block(0, 0, 0) } = columns;
  tally(3 * (x.rows + v.rows) * (endI - firstI) * (endJ - firstJ));
  if (inHeap(x) && inHeap(records) && inHeap(v)) {
    // prettier-ignore
    deferrableOf(x.width === 1 ? real : complex).rotateColumns(
      columnBytes(x), at(x), across(x),
      v.rows, at(v), across(v),
      at(records), firstI, endI, firstJ, endJ, tolerance,
    );
    return;
  }
  for (let i = firstI; i < endI; i++) {
    for (let j = firstI === firstJ ? i + 1 : firstJ; j < endJ; j++) rotatePair(columns, i, j, tolerance);
  }
}
