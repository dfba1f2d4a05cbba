import type { Matrix } from '../core/matrix.js';
import { copy } from './index.js';
import { across, at, down } from './simd/addresses.js';
import { inHeap } from './simd/heap.js';
import { deferrable } from './simd/sharing.js';

/** As `copy`, but inside `concurrently` any thread may make it. */
export function deferrableCopy(a: Matrix, b: Matrix): void {
  if (a.rows === 0 || a.cols === 0 || !inHeap(a) || !inHeap(b)) return copy(a, b);
  if (!a.hasDenseColumns && a.t.hasDenseColumns) return deferrableCopy(a.t, b.t);
  deferrable(b.width).copy(a.rows, a.cols, at(a), down(a), across(a), 1, at(b), down(b), across(b));
}
