import { withDenseColumns } from '../../lib/dense/entries.js';
import { bidiagonalScratch, bidiagonalSvd } from '../../lib/svd/bidiagonal.js';
import { contract } from './call.js';

export const bdsqr = contract<{
  uplo: string;
  n: number;
  ncvt: number;
  nru: number;
  ncc: number;
  d: Float64Array;
  e: Float64Array;
  vt: Float64Array;
  ldvt: number;
  u: Float64Array;
  ldu: number;
  c: Float64Array;
  ldc: number;
  work?: Float64Array;
  rwork?: Float64Array;
}>((call) => {
  const { n, ncvt, nru, ncc, ldvt, ldu, ldc } = call.args;
  const lower = call.option('uplo', 'UL') === 'L';
  call.sizes('n', 'ncvt', 'nru', 'ncc');
  if (ncvt > 0) call.leading('ldvt', n, 'n');
  else call.atLeast('ldvt', 1);
  call.leading('ldu', nru, 'nru');
  if (ncc > 0) call.leading('ldc', n, 'n');
  else call.atLeast('ldc', 1);
  const b = { d: call.reals('d', n, 'update'), e: call.reals('e', n - 1, 'update'), lower };
  const vt = call.matrix('vt', n, ncvt, ldvt, 'update');
  const u = call.matrix('u', nru, n, ldu, 'update');
  const c = call.matrix('c', n, ncc, ldc, 'update');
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
