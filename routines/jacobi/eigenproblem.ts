// What the two-sided Jacobi methods for Hermitian eigenproblems share.
import type { Floats } from '../../lib/blas/layout.js';
import { congruenceBlock } from '../../lib/core/crossovers.js';
import { BROKEN, type Ordering } from '../../lib/jacobi/hermitian/convergence.js';
import type { Matrix } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { type Outcome, report } from '../../lib/jacobi/sweeps.js';
import { copy } from '../../lib/kernels/index.js';
import { fullHermitian } from '../../lib/symmetric/hermitian.js';
import type { Call } from '../call/call.js';
import { hermitian, lowerHalf, type Triangular } from '../call/triangles.js';
import { SERIAL_LETTERS } from './serial.js';

interface Eigenproblem extends Triangular {
  jobz: string;
  order: string;
  w: Floats;
  nsweep: Int32Array;
  work: Floats;
  lwork: number;
}

const ORDERINGS: Record<string, Ordering> = { ...SERIAL_LETTERS, D: 'de-rijk' };

/** Checks the options that open each signature. */
export function checkSweepOptions<Args extends Eigenproblem>(
  call: Call<Args>,
): { vectors: boolean; ordering: Ordering } {
  return { vectors: call.option('jobz', 'NV') === 'V', ordering: ORDERINGS[call.option('order', 'RCDPQ')] };
}

/** Runs a method on a full copy of A, which gets the vectors unless a precondition is broken. */
export function runEigenproblem<Args extends Eigenproblem>(
  call: Call<Args>,
  vectors: boolean,
  lower: boolean,
  squares: number,
  method: (ws: Workspace, a: Matrix, w: Float64Array, v?: Matrix) => Outcome,
): number {
  const { n } = call.args;
  const a = hermitian(call, 'a', lower, n, vectors ? 'update' : 'read');
  const w = call.reals('w', n, 'write');
  const nsweep = call.integers('nsweep', 1);
  return call.run(n * (squares * n + 8 * congruenceBlock()), (ws) => {
    const v = vectors ? ws.matrix(n, n) : undefined;
    const outcome = method(ws, fullHermitian(ws, lowerHalf(a, lower)), w, v);
    if (v && outcome.info !== BROKEN) copy(v, a.view);
    return report(outcome, nsweep);
  });
}
