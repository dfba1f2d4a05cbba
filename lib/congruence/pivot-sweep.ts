import type { Matrix } from '../core/matrix.js';
import { complex, real } from '../kernels/simd/binaries/pivot-sweep.js';
import { current, inHeap } from '../kernels/simd/heap.js';
import type { Departure } from './sweeps.js';
import { sweepElements } from './two-sided.js';

/**
 * One sweep in de Rijk's order on the pivots of a block method, which all come from `Workspace.matrix`. Their columns
 * are so short that a kernel call for each would cost more than its arithmetic, so SIMD runs the sweep whole.
 */
export function sweepPivots(a: Matrix, b: Matrix | undefined, v: Matrix, tolerance: number): Departure {
  if (![a, b ?? a, v].every(inHeap)) return sweepElements({ a, b, v }, 'de-rijk', tolerance);
  const { sweep } = current.heap!.instance(a.width === 1 ? real : complex);
  return sweep(a.cols, 8 * a.offset, 8 * (b?.offset ?? 0), 8 * v.offset, 8 * a.colStep, tolerance);
}
