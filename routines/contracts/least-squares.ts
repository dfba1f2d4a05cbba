import { solveFullRank } from '../../lib/least-squares/full-rank.js';
import { factorLq } from '../../lib/qr/factor.js';
import type { Argument, Call } from '../call/call.js';
import { contract } from './contract.js';

interface Rectangle {
  m: number;
  n: number;
  a: Float64Array;
  lda: number;
  work: Float64Array;
  lwork: number;
}

export interface LeastSquares extends Rectangle {
  nrhs: number;
  b: Float64Array;
  ldb: number;
}

export function checkSizes<Args extends LeastSquares>(call: Call<Args>): void {
  const { m, n } = call.args;
  call.sizes('m', 'n', 'nrhs');
  call.leading('lda', m, 'm');
  call.leading('ldb', Math.max(m, n), 'm, n');
}

/** The array that brings right-hand sides in its first `rows`, and has room for the solutions. */
export function rightSides<Args extends LeastSquares>(call: Call<Args>, rows: number): Argument {
  const { m, n, nrhs, ldb } = call.args;
  const b = call.matrix('b', Math.max(m, n), nrhs, 'update', null);
  call.finite('b', b.view.block(0, 0, rows));
  return b;
}

export const gels = contract<LeastSquares & { trans: string }>((call) => {
  const { m, n, nrhs, lda } = call.args;
  const adjoint = call.option('trans', call.width === 1 ? 'NT' : 'NC') !== 'N';
  checkSizes(call);
  const k = Math.min(m, n);
  call.workspace('lwork', Math.max(1, k + Math.max(k, nrhs)), 'max(1, min(m, n) + max(min(m, n), nrhs))');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update');
  const b = rightSides(call, adjoint ? n : m);
  return call.run(Math.max(m < n ? m * n : 0, k * nrhs), (ws) => solveFullRank(ws, a.view, adjoint, b.view));
});

export const gelqf = contract<Rectangle & { tau: Float64Array }>((call) => {
  const { m, n, lda } = call.args;
  call.sizes('m', 'n');
  call.leading('lda', m, 'm');
  call.workspace('lwork', n === 0 ? 1 : Math.max(1, m), n === 0 ? undefined : 'max(1, m)');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update');
  const tau = call.vector('tau', Math.min(m, n), 'write');
  return call.run(m * n, (ws) => void factorLq(ws, a.view, tau.view));
});
