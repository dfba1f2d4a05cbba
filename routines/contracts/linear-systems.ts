import { factorCholesky, solveCholesky } from '../../lib/linear/cholesky.js';
import { factorLu, solveLu, solveLuTransposed } from '../../lib/linear/lu.js';
import { withoutOverflow } from '../../lib/primitives/triangular/overflow.js';
import { firstZeroPivot, solveTriangular } from '../../lib/primitives/triangular/solve.js';
import type { Call } from '../call/call.js';
import { contract } from './contract.js';
import {
  checkTriangle,
  hermitian,
  isLower,
  lowerHalf,
  requirePivots,
  storedBelow,
  strictTriangle,
  triangle,
} from '../call/triangles.js';

interface Square {
  n: number;
  a: Float64Array;
  lda: number;
}

interface System extends Square {
  nrhs: number;
  b: Float64Array;
  ldb: number;
}

function checkSystem<Args extends System>(call: Call<Args>): System {
  call.sizes('n', 'nrhs');
  call.leading('lda', call.args.n, 'n');
  call.leading('ldb', call.args.n, 'n');
  return call.args;
}

export const getrf = contract<Square & { m: number; ipiv: Int32Array }>((call) => {
  const { m, n, lda } = call.args;
  call.sizes('m', 'n');
  call.leading('lda', m, 'm');
  const a = call.matrix('a', m, n, 'update');
  const ipiv = call.integers('ipiv', Math.min(m, n));
  return call.run(0, () => factorLu(a.view, ipiv));
});

export const getrs = contract<System & { trans: string; ipiv: Int32Array }>((call) => {
  const trans = call.option('trans', 'NTC');
  const { n, nrhs, lda, ldb } = checkSystem(call);
  const a = call.matrix('a', n, n, 'read');
  const ipiv = call.integers('ipiv', n);
  const stray = ipiv.findIndex((row) => row < 1 || row > n);
  if (stray >= 0) call.refuse('ipiv', `has ${ipiv[stray]} in entry ${stray + 1}, but must hold rows from 1 to ${n}`);
  const b = call.matrix('b', n, nrhs, 'update');
  requirePivots(call, 'a', a);
  return call.run(n * nrhs, (ws) => {
    const solve = trans === 'N' ? solveLu : solveLuTransposed;
    withoutOverflow(ws, b.view, (x) => solve(trans === 'C' ? a.view.conj : a.view, ipiv, x));
  });
});

export const gesv = contract<System & { ipiv: Int32Array }>((call) => {
  const { n, nrhs, lda, ldb } = checkSystem(call);
  const a = call.matrix('a', n, n, 'update');
  const ipiv = call.integers('ipiv', n);
  const b = call.matrix('b', n, nrhs, 'update');
  return call.run(n * nrhs, (ws) => {
    return factorLu(a.view, ipiv) || withoutOverflow(ws, b.view, (x) => solveLu(a.view, ipiv, x));
  });
});

export const potrf = contract<Square & { uplo: string }>((call) => {
  const { n, lda } = call.args;
  const lower = checkTriangle(call);
  const a = hermitian(call, 'a', lower, n);
  return call.run(0, (ws) => factorCholesky(ws, storedBelow(a, lower)));
});

export const potrs = contract<System & { uplo: string }>((call) => {
  const lower = isLower(call);
  const { n, nrhs, lda, ldb } = checkSystem(call);
  const a = call.matrix('a', n, n, 'read', triangle(lower));
  const b = call.matrix('b', n, nrhs, 'update');
  requirePivots(call, 'a', a);
  return call.run(n * nrhs, (ws) => solveCholesky(ws, lowerHalf(a, lower), b.view));
});

export const posv = contract<System & { uplo: string }>((call) => {
  const lower = isLower(call);
  const { n, nrhs, lda, ldb } = checkSystem(call);
  const a = hermitian(call, 'a', lower, n);
  const b = call.matrix('b', n, nrhs, 'update');
  return call.run(n * nrhs, (ws) => {
    return factorCholesky(ws, storedBelow(a, lower)) || solveCholesky(ws, lowerHalf(a, lower), b.view);
  });
});

export const trtrs = contract<System & { uplo: string; trans: string; diag: string }>((call) => {
  const lower = isLower(call);
  const trans = call.option('trans', 'NTC');
  const unit = call.option('diag', 'NU') === 'U';
  const { n, nrhs, lda, ldb } = checkSystem(call);
  const a = call.matrix('a', n, n, 'read', unit ? strictTriangle(lower) : triangle(lower));
  const b = call.matrix('b', n, nrhs, 'update');
  return call.run(n * nrhs, (ws) => {
    const zeroPivot = unit ? 0 : firstZeroPivot(a.view);
    const t = trans === 'N' ? a.view : trans === 'T' ? a.view.t : a.view.h;
    const half = lower === (trans === 'N') ? 'lower' : 'upper';
    return zeroPivot || withoutOverflow(ws, b.view, (x) => solveTriangular(half, t, x, unit ? 'unit' : 'stored'));
  });
});
