// The reduction to bidiagonal form, and the routines that use its reflectors.
import { band, type Matrix } from '../../lib/core/matrix.js';
import { OuterFactor } from '../../lib/svd/outer-factor.js';
import { bidiagonalize } from '../../lib/svd/reduction.js';
import type { Argument, Call } from '../call/call.js';
import { contract } from './contract.js';

interface Common {
  m: number;
  n: number;
  a: Float64Array;
  lda: number;
  work: Float64Array;
  lwork: number;
}

interface Stored extends Common {
  vect: string;
  k: number;
  tau: Float64Array;
}

/** Checks the parts of `a` and `tau` that hold the reflectors of Q, or of P, and returns `tau`. */
function readReflectors<Args extends Stored>(call: Call<Args>, isQ: boolean, a: Matrix): Argument {
  const { k } = call.args;
  const order = isQ ? a.rows : a.cols;
  const count = Math.min(order, k);
  const skip = Number(isQ ? order < k : order <= k);
  if (isQ) call.finite('a', a.columns(0, count), band(undefined, -1 - skip));
  else call.finite('a', a.block(0, 0, count), band(1 + skip));
  return call.vector('tau', count, 'read', band(skip + 1 - count));
}

export const gebrd = contract<Common & Record<'d' | 'e' | 'tauq' | 'taup', Float64Array>>((call) => {
  const { m, n, lda } = call.args;
  const order = Math.min(m, n);
  call.sizes('m', 'n');
  call.leading('lda', m, 'm');
  if (order === 0) call.workspace('lwork', 1);
  else call.workspace('lwork', Math.max(m, n), 'max(m, n)');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update');
  const b = { d: call.reals('d', order, 'write'), e: call.reals('e', order - 1, 'write') };
  const tauq = call.vector('tauq', order, 'write');
  const taup = call.vector('taup', order, 'write');
  return call.run(m < n ? m * n : 0, (ws) => bidiagonalize(ws, a.view, b, tauq.view, taup.view));
});

export const orgbr = contract<Stored>((call) => {
  const { m, n, k, lda } = call.args;
  const isQ = call.option('vect', 'QP') === 'Q';
  call.sizes('m', 'n');
  if (isQ) call.require('n', !(n > m || n < Math.min(m, k)), `from min(m, k) = ${Math.min(m, k)} to m = ${m}`);
  else call.require('n', !(m > n || m < Math.min(n, k)), `such that min(n, k) ≤ m ≤ n, with m = ${m} and k = ${k}`);
  call.sizes('k');
  call.leading('lda', m, 'm');
  call.workspace('lwork', Math.max(1, Math.min(m, n)), 'max(1, min(m, n))');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update', null);
  const tau = readReflectors(call, isQ, a.view);
  return call.run(isQ ? 0 : m * n, (ws) => {
    if (isQ) OuterFactor.q(a.view, tau.view, k).form(ws, a.view);
    else OuterFactor.p(a.view, tau.view, k).conj.form(ws, a.view.t);
  });
});

export const ormbr = contract<Stored & { side: string; trans: string; c: Float64Array; ldc: number }>((call) => {
  const { m, n, k, lda, ldc } = call.args;
  const isQ = call.option('vect', 'QP') === 'Q';
  const left = call.option('side', 'LR') === 'L';
  const adjoint = call.option('trans', call.width === 1 ? 'NT' : 'NC') !== 'N';
  const [order, orderName] = left ? [m, 'm'] : [n, 'n'];
  const count = Math.min(order, k);
  const [rows, cols] = isQ ? [order, count] : [count, order];
  call.sizes('m', 'n', 'k');
  call.leading('lda', rows, isQ ? orderName : `min(${orderName}, k)`);
  call.leading('ldc', m, 'm');
  call.workspace('lwork', Math.max(1, left ? n : m), left ? 'max(1, n)' : 'max(1, m)');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', rows, cols, 'read', null);
  const tau = readReflectors(call, isQ, a.view);
  const c = call.matrix('c', m, n, 'update');
  return call.run(left ? 0 : m * n, (ws) => {
    const factor = isQ ? OuterFactor.q(a.view, tau.view, k) : OuterFactor.p(a.view, tau.view, k);
    factor.multiply(ws, left ? 'left' : 'right', adjoint, c.view);
  });
});
