// The two-sided Jacobi methods for Hermitian eigenproblems.
import { congruenceBlock } from '../../lib/core/crossovers.js';
import { hariZimmermannEigen, jacobiEigen, jJacobiEigen } from '../../lib/jacobi/hermitian/methods.js';
import { BROKEN, type Ordering } from '../../lib/jacobi/hermitian/convergence.js';
import type { Matrix } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { type Outcome, report } from '../../lib/jacobi/sweeps.js';
import { copy } from '../../lib/kernels/index.js';
import { fullHermitian } from '../../lib/symmetric/hermitian.js';
import type { Call } from '../call/call.js';
import { contract } from './contract.js';
import { signsOf } from './signs.js';
import { checkTriangle, hermitian, lowerHalf, type Triangular } from '../call/triangles.js';

interface Eigenproblem extends Triangular {
  jobz: string;
  order: string;
  w: Float64Array;
  nsweep: Int32Array;
  work: Float64Array;
  lwork: number;
}

const ORDERINGS: Record<string, Ordering> = { R: 'row', C: 'column', D: 'de-rijk' };

/** Checks the options that open each signature. */
function options<Args extends Eigenproblem>(call: Call<Args>): { vectors: boolean; ordering: Ordering } {
  return { vectors: call.option('jobz', 'NV') === 'V', ordering: ORDERINGS[call.option('order', 'RCD')] };
}

/** Runs a method on a full copy of A, which gets the vectors unless a precondition is broken. */
function solve<Args extends Eigenproblem>(
  call: Call<Args>,
  vectors: boolean,
  lower: boolean,
  squares: number,
  method: (ws: Workspace, a: Matrix, w: Float64Array, v?: Matrix) => Outcome,
): number {
  const { n, lda } = call.args;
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

export const syevj = contract<Eigenproblem & { method: string }>((call) => {
  const { vectors, ordering } = options(call);
  const blocked = call.option('method', 'PB') === 'B';
  const lower = checkTriangle(call);
  call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  return solve(call, vectors, lower, vectors ? 2 : 1, (ws, a, w, v) => jacobiEigen(ws, a, { ordering, blocked }, w, v));
});

export const sygvj = contract<Eigenproblem & { method: string; b: Float64Array; ldb: number }>((call) => {
  const { n, ldb } = call.args;
  const { vectors, ordering } = options(call);
  const blocked = call.option('method', 'PB') === 'B';
  const lower = checkTriangle(call);
  call.leading('ldb', n, 'n');
  call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  const b = hermitian(call, 'b', lower, n, 'read');
  return solve(call, vectors, lower, vectors ? 4 : 3, (ws, a, w, v) =>
    hariZimmermannEigen(ws, { a, b: fullHermitian(ws, lowerHalf(b, lower)), v }, { ordering, blocked }, w),
  );
});

export const syjvj = contract<Eigenproblem & { jsign: Int32Array }>((call) => {
  const { vectors, ordering } = options(call);
  const lower = checkTriangle(call);
  call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  const signs = signsOf(call, call.args.n);
  return solve(call, vectors, lower, vectors ? 2 : 1, (ws, a, w, v) => jJacobiEigen(ws, { a, signs, v }, ordering, w));
});
