import { congruenceBlock } from '../../lib/core/crossovers.js';
import { hariZimmermannGsvd } from '../../lib/jacobi/hari-zimmermann/gsvd.js';
import { report } from '../../lib/jacobi/sweeps.js';
import { contract } from './contract.js';

interface Ggsvj {
  jobx: string;
  method: string;
  m: number;
  n: number;
  p: number;
  a: Float64Array;
  lda: number;
  b: Float64Array;
  ldb: number;
  alpha: Float64Array;
  beta: Float64Array;
  x: Float64Array;
  ldx: number;
  nsweep: Int32Array;
  work: Float64Array;
  lwork: number;
}

export const ggsvj = contract<Ggsvj>((call) => {
  const { m, n, p, lda, ldb, ldx } = call.args;
  const wantX = call.option('jobx', 'XN') === 'X';
  const blocked = call.option('method', 'PB') === 'B';
  call.sizes('m', 'n');
  call.atLeast('p', n, 'n');
  call.leading('lda', m, 'm');
  call.leading('ldb', p, 'p');
  call.leadingIf(wantX, 'ldx', n, 'n');
  call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update');
  const b = call.matrix('b', p, n, 'update');
  const alpha = call.reals('alpha', n, 'write');
  const beta = call.reals('beta', n, 'write');
  const x = wantX ? call.matrix('x', n, n, 'update', null) : undefined;
  const nsweep = call.integers('nsweep', 1);
  const pairOfBlocks = Math.min(n, 2 * congruenceBlock());
  const scratch = ((wantX ? m + p : 0) + Math.max(m, p) + (blocked ? 2 * n : 0)) * n + (m + p + 3 * n) * pairOfBlocks;
  return call.run(scratch, (ws) =>
    report(hariZimmermannGsvd(ws, { a: a.view, b: b.view, alpha, beta, x: x?.view }, blocked), nsweep),
  );
});
