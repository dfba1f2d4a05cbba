import type { Matrix } from '../core/matrix.js';
import { complex, real } from './simd/binaries/pivot-sweep.js';
import { inHeap } from './simd/heap.js';
import { deferrableOf } from './simd/sharing.js';

/** The small pencil that a pair of blocks cuts out. Its matrices all come from `Workspace.matrix`. */
export interface Subproblem {
  readonly a: Matrix;
  readonly b?: Matrix;
  readonly v: Matrix;
}

/** Up to `cap` sweeps of congruences, whose largest departure goes to `result`. Returns false if SIMD cannot run it. Deferrable. */
export function sweepOnSimd({ a, b, v }: Subproblem, tolerance: number, cap: number, result: Matrix): boolean {
  if (![a, b ?? a, v, result].every(inHeap)) return false;
  const addresses = [a.offset, b?.offset ?? 0, v.offset, a.colStep, result.offset].map((at) => 8 * at);
  deferrableOf(a.width === 1 ? real : complex).sweep(a.cols, ...addresses, tolerance, cap);
  return true;
}
