import {
  generalizedQr,
  generalizedRq,
  solveConstrained,
  solveLinearModel,
} from '../../lib/least-squares/generalized.js';
import { contract } from './contract.js';

type Pair<Vectors extends string> = Record<'m' | 'n' | 'p' | 'lda' | 'ldb' | 'lwork', number> &
  Record<'a' | 'b' | 'work' | Vectors, Float64Array>;

export const ggqrf = contract<Pair<'taua' | 'taub'>>((call) => {
  const { n, m, p, lda, ldb } = call.args;
  call.sizes('n', 'm', 'p');
  call.leading('lda', n, 'n');
  call.leading('ldb', n, 'n');
  call.workspace('lwork', Math.max(1, n, m, p), 'max(1, n, m, p)');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', n, m, 'update');
  const taua = call.vector('taua', Math.min(n, m), 'write');
  const b = call.matrix('b', n, p, 'update');
  const taub = call.vector('taub', Math.min(n, p), 'write');
  return call.run(n * p, (ws) => void generalizedQr(ws, a.view, taua.view, b.view, taub.view));
});

export const ggrqf = contract<Pair<'taua' | 'taub'>>((call) => {
  const { m, p, n, lda, ldb } = call.args;
  call.sizes('m', 'p', 'n');
  call.leading('lda', m, 'm');
  call.leading('ldb', p, 'p');
  call.workspace('lwork', Math.max(1, m, p, n), 'max(1, m, p, n)');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update');
  const taua = call.vector('taua', Math.min(m, n), 'write');
  const b = call.matrix('b', p, n, 'update');
  const taub = call.vector('taub', Math.min(p, n), 'write');
  return call.run(Math.max(m, p) * n, (ws) => void generalizedRq(ws, a.view, taua.view, b.view, taub.view));
});

export const gglse = contract<Pair<'c' | 'd' | 'x'>>((call) => {
  const { m, n, p, lda, ldb } = call.args;
  call.sizes('m', 'n');
  call.between('p', 0, n, 'n');
  call.atLeast('p', n - m, 'n − m');
  call.leading('lda', m, 'm');
  call.leading('ldb', p, 'p');
  call.workspace('lwork', n === 0 ? 1 : m + n + p, n === 0 ? undefined : 'm + n + p');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update');
  const b = call.matrix('b', p, n, 'update');
  const c = call.vector('c', m, 'update');
  const d = call.vector('d', p, 'read');
  const x = call.vector('x', n, 'write');
  return call.run(Math.max(m, p) * n, (ws) => solveConstrained(ws, a.view, b.view, c.view, d.view, x.view));
});

export const ggglm = contract<Pair<'d' | 'x' | 'y'>>((call) => {
  const { n, m, p, lda, ldb } = call.args;
  call.sizes('n');
  call.between('m', 0, n, 'n');
  call.atLeast('p', n - m, 'n − m');
  call.leading('lda', n, 'n');
  call.leading('ldb', n, 'n');
  call.workspace('lwork', n === 0 ? 1 : n + m + p, n === 0 ? undefined : 'n + m + p');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', n, m, 'update');
  const b = call.matrix('b', n, p, 'update');
  const d = call.vector('d', n, 'update');
  const x = call.vector('x', m, 'write');
  const y = call.vector('y', p, 'write');
  return call.run(n * p, (ws) => solveLinearModel(ws, a.view, b.view, d.view, x.view, y.view));
});
