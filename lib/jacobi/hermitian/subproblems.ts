import type { Workspace } from '../../core/workspace.js';
import { concurrently } from '../../kernels/index.js';
import { type Subproblem, sweepOnSimd } from '../../kernels/pivot-sweep.js';
import { type Departure, isSettled } from './convergence.js';
import { sweepElements } from './element-sweep.js';

/**
 * Up to `cap` sweeps in de Rijk's order on each subproblem, spread over the threads. Their columns are so short that a kernel
 * call for each would cost more than its arithmetic, so SIMD runs a sweep whole.
 */
export function sweepSubproblems(
  ws: Workspace,
  subproblems: Subproblem[],
  tolerance: number,
  cap: number = 1,
): Departure[] {
  const results = ws.matrix(subproblems.length, 1, 1);
  concurrently(() =>
    subproblems.forEach((subproblem, k) => {
      if (sweepOnSimd(subproblem, tolerance, cap, results.col(0, k, 1))) return;
      for (let sweep = 0, last = 1; sweep < cap && last <= 1 && !isSettled(last, tolerance); sweep++) {
        last = sweepElements(subproblem, 'de-rijk', tolerance);
        results.set(k, 0, Math.max(last, results.get(k)));
      }
    }),
  );
  return subproblems.map((_, k) => results.get(k));
}
