// The SVD of a bidiagonal matrix.
import { identity, setIdentity, withDenseColumns } from '../../lib/primitives/dense/entries.js';
import { copy } from '../../lib/kernels/index.js';
import { bidiagonalScratch, bidiagonalSvd } from '../../lib/svd/bidiagonal.js';
import { compactLengths, compactSvd } from '../../lib/svd/compact.js';
import { divideAndConquer, divideScratch } from '../../lib/svd/bidiagonal-divide.js';
import { contract } from './contract.js';

interface Common {
  uplo: string;
  n: number;
  d: Float64Array;
  e: Float64Array;
  u: Float64Array;
  ldu: number;
  vt: Float64Array;
  ldvt: number;
  work?: Float64Array;
}

type Updates = Record<'ncvt' | 'nru' | 'ncc' | 'ldc', number> & { c: Float64Array; rwork?: Float64Array };

export const bdsqr = contract<Common & Updates>((call) => {
  const { n, ncvt, nru, ncc, ldvt, ldu, ldc } = call.args;
  const lower = call.option('uplo', 'UL') === 'L';
  call.sizes('n', 'ncvt', 'nru', 'ncc');
  call.leadingIf(ncvt > 0, 'ldvt', n, 'n');
  call.leading('ldu', nru, 'nru');
  call.leadingIf(ncc > 0, 'ldc', n, 'n');
  const b = { d: call.reals('d', n, 'update'), e: call.reals('e', n - 1, 'update'), lower };
  const vt = call.matrix('vt', n, ncvt, 'update');
  const u = call.matrix('u', nru, n, 'update');
  const c = call.matrix('c', n, ncc, 'update');
  call.fixedWork(call.width === 1 ? 'work' : 'rwork', ncvt + nru + ncc > 0 ? 4 * (n - 1) : 4 * n);
  return call.run(n * (ncvt + ncc) + bidiagonalScratch(n), (ws) =>
    withDenseColumns(ws, vt.view.t, (v) =>
      withDenseColumns(ws, c.view.t, (ct) => {
        const left = [u.view, ct].filter(({ rows }) => rows > 0);
        return bidiagonalSvd(ws, b, left, ncvt > 0 ? [v] : []);
      }),
    ),
  );
});

export const bdsdc = contract<Common & { compq: string; q: Float64Array; iq: Int32Array; iwork: Int32Array }>(
  (call) => {
    const { n, ldu, ldvt } = call.args;
    const lower = call.option('uplo', 'UL') === 'L';
    const compq = call.option('compq', 'NPI');
    call.sizes('n');
    for (const ld of ['ldu', 'ldvt'] as const) {
      call.leadingIf(compq === 'I', ld, n, 'n');
    }
    const b = { d: call.reals('d', n, 'update'), e: call.reals('e', n - 1, 'update'), lower };
    const order = compq === 'I' ? n : 0;
    const u = call.matrix('u', order, order, 'write');
    const vt = call.matrix('vt', order, order, 'write');
    const lengths = compactLengths(compq === 'P' ? n : 0);
    const q = call.reals('q', lengths.reals, 'write');
    const iq = call.integers('iq', lengths.integers);
    call.fixedWork('work', compq === 'P' ? 6 * n : 3 * order * order + 4 * n);
    call.integers('iwork', 8 * n);
    if (compq === 'N') return call.run(bidiagonalScratch(n), (ws) => bidiagonalSvd(ws, b));
    if (compq === 'P') return call.run(divideScratch(n), (ws) => (compactSvd(ws, b, q, iq) ? 0 : 1));
    return call.run(n * n + divideScratch(n), (ws) => {
      const v = identity(ws, n);
      setIdentity(u.view);
      const unconverged = divideAndConquer(ws, b, u.view, v);
      copy(v.t, vt.view);
      return unconverged;
    });
  },
);
