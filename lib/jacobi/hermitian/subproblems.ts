import type { Workspace } from '../../core/workspace.js';
import { concurrently } from '../../kernels/index.js';
import { type Subproblem, sweepOnSimd } from '../../kernels/pivot-sweep.js';
import type { Departure } from './convergence.js';
import { sweepElements } from './element-sweep.js';

/**
 * One sweep in de Rijk's order on each subproblem, spread over the threads. Their columns are so short that a kernel
 * call for each would cost more than its arithmetic, so SIMD runs a sweep whole.
 */
export function sweepSubproblems(ws: Workspace, subproblems: Subproblem[], tolerance: number): Departure[] {
  const results = ws.matrix(subproblems.length, 1, 1);
  concurrently(() =>
    subproblems.forEach((subproblem, k) => {
      if (sweepOnSimd(subproblem, tolerance, results.col(0, k, 1))) return;
      results.set(k, 0, sweepElements(subproblem, 'de-rijk', tolerance));
    }),
  );
  return subproblems.map((_, k) => results.get(k));
}
