import { copyReal, setIdentity } from '../../lib/primitives/dense/entries.js';
import { multiplyRight } from '../../lib/primitives/dense/products.js';
import { divideTridiagonal, tridiagonalDivideScratch } from '../../lib/symmetric/tridiagonal-divide.js';
import { hermitianEigen } from '../../lib/symmetric/eigen.js';
import { fullHermitian } from '../../lib/symmetric/hermitian.js';
import type { Call } from '../call/call.js';
import { contract } from './contract.js';
import { eigenArrays, type Eigenproblem } from './symmetric.js';
import { checkTriangle, lowerHalf } from '../call/triangles.js';
import { checkTridiagonal, type Tridiagonal, tridiagonalArrays } from './tridiagonal.js';

interface WorkArrays {
  lwork: number;
  rwork?: Float64Array;
  lrwork?: number;
  iwork: Int32Array;
  liwork: number;
}

/** The least `lwork` of the real routine; `lwork` and `lrwork` of the complex one; and `liwork`. */
type LeastWork = [real: number, complex: number, lrwork: number, liwork: number];

/** The order up to which LAPACK does not divide, and so asks for less workspace. */
const LAPACK_LEAF = 25;

function checkWork<Args extends WorkArrays>(call: Call<Args>, [real, complex, lrwork, liwork]: LeastWork): void {
  call.workspace('lwork', call.width === 1 ? real : complex);
  if (call.width === 2) call.workspace('lrwork', lrwork);
  call.workspace('liwork', liwork);
}

function stedcWork(compz: string, n: number): LeastWork {
  if (n <= 1 || compz === 'N') return [1, 1, 1, 1];
  if (n <= LAPACK_LEAF) return [2 * (n - 1), 1, 2 * (n - 1), 1];
  if (compz === 'I') return [1 + 4 * n + n * n, 1, 1 + 4 * n + 2 * n * n, 3 + 5 * n];
  const levels = Math.ceil(Math.log2(n));
  const reals = 1 + 3 * n + 2 * n * levels + 4 * n * n;
  return [reals, n * n, reals, 6 + 6 * n + 5 * n * levels];
}

function syevdWork(vectors: boolean, n: number): LeastWork {
  if (n <= 1) return [1, 1, 1, 1];
  return vectors ? [1 + 6 * n + 2 * n * n, 2 * n + n * n, 1 + 5 * n + 2 * n * n, 3 + 5 * n] : [2 * n + 1, n + 1, n, 1];
}

export const stedc = contract<Tridiagonal & WorkArrays>((call) => {
  const { n } = call.args;
  const compz = checkTridiagonal(call);
  checkWork(call, stedcWork(compz, n));
  if (call.answerQuery()) return 0;
  const { d, e, z } = tridiagonalArrays(call, compz);
  if (!z) return call.run(0, (ws) => divideTridiagonal(ws, d, e));
  const inPlace = compz === 'I' && call.width === 1;
  return call.run((tridiagonalDivideScratch(n) + (inPlace ? 0 : n * n)) / call.width, (ws) => {
    const v = inPlace ? z.view : ws.matrix(n, n, 1);
    setIdentity(v);
    const info = divideTridiagonal(ws, d, e, v);
    if (compz === 'V') multiplyRight(ws, z.view, v);
    else if (!inPlace) copyReal(v, z.view);
    return info;
  });
});

export const syevd = contract<Eigenproblem & WorkArrays>((call) => {
  const { n } = call.args;
  const vectors = call.option('jobz', 'NV') === 'V';
  const lower = checkTriangle(call);
  checkWork(call, syevdWork(vectors, n));
  if (call.answerQuery()) return 0;
  const { a, w, scratch } = eigenArrays(call, lower, vectors);
  return call.run(scratch + (vectors ? tridiagonalDivideScratch(n) / call.width : 0), (ws) => {
    const full = fullHermitian(ws, lowerHalf(a, lower));
    return hermitianEigen(ws, divideTridiagonal, full, w, vectors ? a.view : undefined);
  });
});
