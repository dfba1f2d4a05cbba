import { band, STRICTLY_LOWER, UPPER } from '../../lib/core/matrix.js';
import { setZero } from '../../lib/primitives/dense/entries.js';
import { eigenScratch, generalizedEigenproblem } from '../../lib/nonsymmetric/eigen.js';
import { reduceByRotations } from '../../lib/nonsymmetric/hessenberg.js';
import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { schur } from '../../lib/nonsymmetric/schur.js';
import { contract } from './contract.js';
import { accumulated, type Active, activePart, type EigenvectorArguments, type Work } from './spectrum.js';
import { eigenvalueOutputs, eigenvectorOutputs, requireTriangularOutside } from './spectrum.js';

type Values = ({ alphar: Float64Array; alphai: Float64Array } | { alpha: Float64Array }) & { beta: Float64Array };

interface Pair {
  a: Float64Array;
  lda: number;
  b: Float64Array;
  ldb: number;
}

interface Factors {
  compq: string;
  compz: string;
  q: Float64Array;
  ldq: number;
  z: Float64Array;
  ldz: number;
}

export const gghrd = contract<Active & Pair & Factors>((call) => {
  const { n, lda, ldb, ldq, ldz } = call.args;
  const compq = call.option('compq', 'NIV');
  const compz = call.option('compz', 'NIV');
  const active = activePart(call, true);
  call.leading('lda', n, 'n');
  call.leading('ldb', n, 'n');
  call.leadingIf(compq !== 'N', 'ldq', n, 'n');
  call.leadingIf(compz !== 'N', 'ldz', n, 'n');
  const a = call.matrix('a', n, n, 'update');
  requireTriangularOutside(call, 'a', a.view, active, 'reduction');
  const b = call.matrix('b', n, n, 'update', UPPER);
  const q = accumulated(call, 'q', ldq, compq);
  const z = accumulated(call, 'z', ldz, compz);
  return call.run(0, () => {
    setZero(b.view, STRICTLY_LOWER);
    reduceByRotations(new Pencil(a.view, b.view, q(), z()), active);
  });
});

export const hgeqz = contract<
  Active & Factors & Values & Work & { job: string; h: Float64Array; ldh: number; t: Float64Array; ldt: number }
>((call) => {
  const { n, ldh, ldt, ldq, ldz } = call.args;
  const goal = call.option('job', 'ES') === 'S' ? 'form' : 'values';
  const compq = call.option('compq', 'NIV');
  const compz = call.option('compz', 'NIV');
  const active = activePart(call, true);
  call.atLeast('ldh', n, 'n');
  call.atLeast('ldt', n, 'n');
  call.leadingIf(compq !== 'N', 'ldq', n, 'n');
  call.leadingIf(compz !== 'N', 'ldz', n, 'n');
  call.workspace('lwork', Math.max(1, n), 'max(1, n)');
  if (call.answerQuery()) return 0;
  const h = call.matrix('h', n, n, 'update', band(-1));
  requireTriangularOutside(call, 'h', h.view, active, 'iteration');
  const t = call.matrix('t', n, n, 'update', UPPER);
  const write = eigenvalueOutputs(call, 'alpha');
  const q = accumulated(call, 'q', ldq, compq);
  const z = accumulated(call, 'z', ldz, compz);
  if (call.width === 2) call.fixedWork('rwork', n);
  return call.run(0, (ws) => write(schur(ws, new Pencil(h.view, t.view, q(), z(), goal), active)));
});

export const ggev = contract<EigenvectorArguments & Pair & Values & Work>((call) => {
  const { n, lda, ldb } = call.args;
  const left = call.option('jobvl', 'NV') === 'V';
  const right = call.option('jobvr', 'NV') === 'V';
  call.sizes('n');
  call.leading('lda', n, 'n');
  call.leading('ldb', n, 'n');
  call.leadingIf(left, 'ldvl', n, 'n');
  call.leadingIf(right, 'ldvr', n, 'n');
  const multiple = call.width === 2 ? 2 : 8;
  call.workspace('lwork', Math.max(1, multiple * n), `max(1, ${multiple}n)`);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', n, n, 'update');
  const b = call.matrix('b', n, n, 'update');
  const write = eigenvalueOutputs(call, 'alpha');
  const withVectors = eigenvectorOutputs(call, left, right);
  if (call.width === 2) call.fixedWork('rwork', 8 * n);
  return call.run(eigenScratch(n, Number(left) + Number(right)), (ws) =>
    write(withVectors(ws, (vectors) => generalizedEigenproblem(ws, a.view, b.view, vectors))),
  );
});
