import { slabSize } from '../../lib/core/crossovers.js';
import { Matrix } from '../../lib/core/matrix.js';
import { clone, setIdentity } from '../../lib/primitives/dense/entries.js';
import { range } from '../../lib/primitives/dense/permutations.js';
import { normalize } from '../../lib/primitives/dense/scaling.js';
import { report } from '../../lib/jacobi/sweeps.js';
import { copy, scale } from '../../lib/kernels/index.js';
import { SQUARES, SYMMETRIC_TRACE, TRACE } from '../../lib/jacobi/tensor/angles.js';
import { diagonalizeTensor, NOT_SYMMETRIC } from '../../lib/jacobi/tensor/diagonalize.js';
import { Tensor } from '../../lib/jacobi/tensor/tensor.js';
import { contract } from './contract.js';

interface Diagonalization {
  method: string;
  start: string;
  d: number;
  n: number;
  a: Float64Array;
  u: Float64Array;
  ldu: number;
  eta: number;
  tol: number;
  maxswp: number;
  off: Float64Array;
  nsweep: Int32Array;
  work: Float64Array;
  lwork: number;
}

export const tdiag = contract<Diagonalization>((call) => {
  const { d, n, ldu, eta, tol, maxswp } = call.args;
  const letter = call.option('method', 'FTSM');
  const hosvd = call.option('start', 'IH') === 'H';
  call.atLeast('d', 3);
  call.sizes('n');
  call.leading('ldu', n, 'n');
  call.real('eta');
  call.require('eta', !(eta < 0 || eta > 2 / n), `from 0 to 2/n = ${2 / n}`);
  call.real('tol');
  call.require('tol', !(tol < 0), 'at least 0');
  call.atLeast('maxswp', 1);
  call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  const a = Matrix.of(call.reals('a', n ** d, 'update'), n ** d);
  const u = call.matrix('u', n, d * n, 'write');
  const off = call.reals('off', 1, 'write');
  const nsweep = call.integers('nsweep', 1);
  const objective = letter === 'F' ? SQUARES : letter === 'S' ? SYMMETRIC_TRACE : TRACE;
  const method = { objective, symmetric: 'SM'.includes(letter), hosvd, eta, tolerance: tol, maxSweeps: maxswp };
  return call.run(a.rows + (hosvd ? Math.min(a.rows, slabSize() * n) + 3 * n * n : 0), (ws) => {
    if (n === 0) return (off[0] = nsweep[0] = 0);
    const factors = range(d).map((mode) => u.view.columns(mode * n, n));
    factors.forEach(setIdentity);
    const t = new Tensor(clone(ws, a), n, factors);
    const factor = normalize(t.entries);
    const outcome = diagonalizeTensor(ws, t, method);
    off[0] = t.off / factor;
    scale(1 / factor, t.entries);
    if (outcome.info !== NOT_SYMMETRIC) copy(t.entries, a);
    return report(outcome, nsweep);
  });
});
