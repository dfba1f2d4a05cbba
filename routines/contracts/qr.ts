import { STRICTLY_LOWER, STRICTLY_UPPER } from '../../lib/core/matrix.js';
import { permuteColumns, range } from '../../lib/primitives/dense/permutations.js';
import { Reflectors } from '../../lib/primitives/householder/reflectors.js';
import { factorQr, rowReflectors } from '../../lib/qr/factor.js';
import { factorPivotedQr } from '../../lib/qr/pivoted.js';
import { contract } from './contract.js';

interface Factorization {
  m: number;
  n: number;
  a: Float64Array;
  lda: number;
  tau: Float64Array;
  work: Float64Array;
  lwork: number;
}

export const geqrf = contract<Factorization>((call) => {
  const { m, n, lda } = call.args;
  call.sizes('m', 'n');
  call.leading('lda', m, 'm');
  call.workspace('lwork', m === 0 ? 1 : Math.max(1, n), m === 0 ? undefined : 'max(1, n)');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update');
  const tau = call.vector('tau', Math.min(m, n), 'write');
  return call.run(0, (ws) => void factorQr(ws, a.view, tau.view));
});

export const geqp3 = contract<Factorization & { jpvt: Int32Array; rwork?: Float64Array }>((call) => {
  const { m, n, lda } = call.args;
  call.sizes('m', 'n');
  call.leading('lda', m, 'm');
  if (Math.min(m, n) === 0) call.workspace('lwork', 1);
  else if (call.width === 1) call.workspace('lwork', 3 * n + 1, '3n + 1');
  else call.workspace('lwork', n + 1, 'n + 1');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update');
  const jpvt = call.integers('jpvt', n);
  const tau = call.vector('tau', Math.min(m, n), 'write');
  if (call.width === 2) call.fixedWork('rwork', 2 * n);
  return call.run(0, (ws) => {
    const order = range(n);
    let fixed = 0;
    for (let j = 0; j < n; j++) if (jpvt[j] !== 0) [order[j], order[fixed++]] = [order[fixed], j];
    permuteColumns(ws, a.view, order);
    factorPivotedQr(ws, a.view, tau.view, order, fixed);
    order.forEach((column, j) => (jpvt[j] = column + 1));
  });
});

export const orgqr = contract<Factorization & { k: number }>((call) => {
  const { m, n, k, lda } = call.args;
  call.sizes('m');
  call.between('n', 0, m, 'm');
  call.between('k', 0, n, 'n');
  call.leading('lda', m, 'm');
  call.workspace('lwork', Math.max(1, n), 'max(1, n)');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update', null);
  call.finite('a', a.view.columns(0, k), STRICTLY_LOWER);
  const tau = call.vector('tau', k, 'read');
  return call.run(0, (ws) => new Reflectors(a.view, tau.view).form(ws, a.view));
});

export const orglq = contract<Factorization & { k: number }>((call) => {
  const { m, n, k, lda } = call.args;
  call.sizes('m');
  call.atLeast('n', m, 'm');
  call.between('k', 0, m, 'm');
  call.leading('lda', m, 'm');
  call.workspace('lwork', Math.max(1, m), 'max(1, m)');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update', null);
  call.finite('a', a.view.block(0, 0, k), STRICTLY_UPPER);
  const tau = call.vector('tau', k, 'read');
  return call.run(m * n, (ws) => rowReflectors(a.view, tau.view).conj.form(ws, a.view.t));
});

/** The contract of `ormqr`, where reflectors are stored in columns, or of `ormlq`. */
/* @__NO_SIDE_EFFECTS__ */
function multiplication(storage: 'columns' | 'rows') {
  return contract<Factorization & { side: string; trans: string; k: number; c: Float64Array; ldc: number }>((call) => {
    const { m, n, k, lda, ldc } = call.args;
    const left = call.option('side', 'LR') === 'L';
    const adjoint = call.option('trans', call.width === 1 ? 'NT' : 'NC') !== 'N';
    const [order, orderName] = left ? [m, 'm'] : [n, 'n'];
    call.sizes('m', 'n');
    call.between('k', 0, order, orderName);
    if (storage === 'columns') call.leading('lda', order, orderName);
    else call.leading('lda', k, 'k');
    call.leading('ldc', m, 'm');
    call.workspace('lwork', Math.max(1, left ? n : m), left ? 'max(1, n)' : 'max(1, m)');
    if (call.answerQuery()) return 0;
    const a =
      storage === 'columns'
        ? call.matrix('a', order, k, 'read', STRICTLY_LOWER)
        : call.matrix('a', k, order, 'read', STRICTLY_UPPER);
    const tau = call.vector('tau', k, 'read');
    const c = call.matrix('c', m, n, 'update');
    return call.run(left ? 0 : m * n, (ws) => {
      const q = storage === 'columns' ? new Reflectors(a.view, tau.view) : rowReflectors(a.view, tau.view);
      q.multiply(ws, left ? 'left' : 'right', adjoint === (storage === 'columns'), c.view);
    });
  });
}

export const ormqr = multiplication('columns');
export const ormlq = multiplication('rows');
