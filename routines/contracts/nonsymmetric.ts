import { reflectorBlock } from '../../lib/core/crossovers.js';
import { band } from '../../lib/core/matrix.js';
import { eigenScratch, standardEigenproblem } from '../../lib/nonsymmetric/eigen.js';
import { formHessenbergQ, reduceToHessenberg } from '../../lib/nonsymmetric/hessenberg.js';
import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { schur } from '../../lib/nonsymmetric/schur.js';
import { contract } from './contract.js';
import { accumulated, type Active, activePart, type EigenvectorArguments, type Work } from './spectrum.js';
import { eigenvalueOutputs, eigenvectorOutputs, requireTriangularOutside } from './spectrum.js';

type Values = { wr: Float64Array; wi: Float64Array } | { w: Float64Array };
type Reduction = Active & Work & { a: Float64Array; lda: number; tau: Float64Array };

export const gehrd = contract<Reduction>((call) => {
  const { n, lda } = call.args;
  const active = activePart(call);
  call.leading('lda', n, 'n');
  call.workspace('lwork', Math.max(1, n), 'max(1, n)');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', n, n, 'update');
  requireTriangularOutside(call, 'a', a.view, active, 'reduction');
  const tau = call.vector('tau', n - 1, 'write');
  return call.run(2 * reflectorBlock() * n, (ws) => reduceToHessenberg(ws, a.view, tau.view, active));
});

export const orghr = contract<Reduction>((call) => {
  const { n, ilo, ihi, lda } = call.args;
  const active = activePart(call);
  call.leading('lda', n, 'n');
  call.workspace('lwork', Math.max(1, ihi - ilo), 'max(1, ihi − ilo)');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', n, n, 'update', null);
  const tau = call.vector('tau', Math.max(0, n - 1), 'read', band(2 - ihi, 1 - ilo));
  call.finite('a', a.view.block(0, 0, ihi, ihi), band(undefined, -2));
  return call.run(0, (ws) => formHessenbergQ(ws, a.view, tau.view, active, a.view));
});

export const hseqr = contract<
  Active & Work & Values & { job: string; compz: string; h: Float64Array; ldh: number; z: Float64Array; ldz: number }
>((call) => {
  const { n, ldh, ldz } = call.args;
  const goal = call.option('job', 'ES') === 'S' ? 'form' : 'values';
  const compz = call.option('compz', 'NIV');
  const active = activePart(call);
  call.leading('ldh', n, 'n');
  call.leadingIf(compz !== 'N', 'ldz', n, 'n');
  call.workspace('lwork', Math.max(1, n), 'max(1, n)');
  if (call.answerQuery()) return 0;
  const h = call.matrix('h', n, n, 'update', band(-1));
  requireTriangularOutside(call, 'h', h.view, active, 'iteration');
  const write = eigenvalueOutputs(call, 'w');
  const z = accumulated(call, 'z', ldz, compz);
  return call.run(0, (ws) => write(schur(ws, new Pencil(h.view, undefined, undefined, z(), goal), active)));
});

export const geev = contract<EigenvectorArguments & Work & Values & { a: Float64Array; lda: number }>((call) => {
  const { n, lda } = call.args;
  const left = call.option('jobvl', 'NV') === 'V';
  const right = call.option('jobvr', 'NV') === 'V';
  call.sizes('n');
  call.leading('lda', n, 'n');
  call.leadingIf(left, 'ldvl', n, 'n');
  call.leadingIf(right, 'ldvr', n, 'n');
  const multiple = call.width === 2 ? 2 : left || right ? 4 : 3;
  call.workspace('lwork', Math.max(1, multiple * n), `max(1, ${multiple}n)`);
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', n, n, 'update');
  const write = eigenvalueOutputs(call, 'w');
  const withVectors = eigenvectorOutputs(call, left, right);
  if (call.width === 2) call.fixedWork('rwork', 2 * n);
  return call.run(eigenScratch(n, Number(left) + Number(right)), (ws) =>
    write(withVectors(ws, (vectors) => standardEigenproblem(ws, a.view, vectors))),
  );
});
