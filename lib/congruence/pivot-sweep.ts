import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { complex, real } from '../kernels/simd/binaries/pivot-sweep.js';
import { inHeap } from '../kernels/simd/heap.js';
import { concurrently, deferrableOf } from '../kernels/simd/sharing.js';
import type { Departure } from './sweeps.js';
import { sweepElements } from './two-sided.js';

/** The small pencil that a pair of blocks cuts out. Its matrices all come from `Workspace.matrix`. */
export interface Subproblem {
  readonly a: Matrix;
  readonly b?: Matrix;
  readonly v: Matrix;
}

/**
 * One sweep in de Rijk's order on each subproblem, spread over the threads. Their columns are so short that a kernel
 * call for each would cost more than its arithmetic, so SIMD runs a sweep whole.
 */
export function sweepSubproblems(ws: Workspace, subproblems: Subproblem[], tolerance: number): Departure[] {
  const results = ws.matrix(subproblems.length, 1, 1);
  concurrently(() =>
    subproblems.forEach(({ a, b, v }, k) => {
      if (![a, b ?? a, v, results].every(inHeap)) {
        return results.set(k, 0, sweepElements({ a, b, v }, 'de-rijk', tolerance));
      }
      const { sweep } = deferrableOf(a.width === 1 ? real : complex);
      const addresses = [a.offset, b?.offset ?? 0, v.offset, a.colStep, results.index(k, 0)].map((at) => 8 * at);
      sweep(a.cols, ...addresses, tolerance);
    }),
  );
  return subproblems.map((_, k) => results.get(k));
}
