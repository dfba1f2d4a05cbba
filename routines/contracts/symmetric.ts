import { copyPart } from '../../lib/primitives/dense/entries.js';
import { factorCholesky } from '../../lib/linear/cholesky.js';
import {
  DEFINITE_PROBLEMS,
  reduceDefinite,
  type DefiniteProblem,
  toStandardForm,
} from '../../lib/symmetric/definite.js';
import { hermitianEigen, solveReduced } from '../../lib/symmetric/eigen.js';
import { fullHermitian } from '../../lib/symmetric/hermitian.js';
import { tridiagonalQr } from '../../lib/symmetric/qr-iteration.js';
import type { Argument, Call } from '../call/call.js';
import { contract } from './contract.js';
import {
  checkTriangle,
  hermitian,
  lowerHalf,
  requirePivots,
  storedBelow,
  triangle,
  type Triangular,
} from '../call/triangles.js';

export interface Eigenproblem extends Triangular {
  jobz: string;
  w: Float64Array;
  work: Float64Array;
  lwork: number;
  rwork?: Float64Array;
}

type Pencil = Triangular & { itype: number; b: Float64Array; ldb: number };

/** A, the array for its values, and the scratch that `hermitianEigen` takes with its full matrix. */
export function eigenArrays<Args extends Eigenproblem>(
  call: Call<Args>,
  lower: boolean,
  vectors: boolean,
): { a: Argument; w: Float64Array; scratch: number } {
  const { n, lda } = call.args;
  return {
    a: hermitian(call, 'a', lower, n, vectors ? 'update' : 'read'),
    w: call.reals('w', n, 'write'),
    scratch: (vectors && call.width === 2 ? 1.5 : 1) * n * n,
  };
}

function checkWork<Args extends Eigenproblem>(call: Call<Args>): void {
  const perRow = call.width === 1 ? 3 : 2;
  call.workspace('lwork', Math.max(1, perRow * call.args.n - 1), `max(1, ${perRow}n − 1)`);
}

function checkProblem<Args extends Pencil>(call: Call<Args>): DefiniteProblem {
  const { itype } = call.args;
  call.require('itype', itype === 1 || itype === 2 || itype === 3, '1, 2 or 3');
  return DEFINITE_PROBLEMS[itype - 1];
}

export const syev = contract<Eigenproblem>((call) => {
  const { n } = call.args;
  const vectors = call.option('jobz', 'NV') === 'V';
  const lower = checkTriangle(call);
  checkWork(call);
  if (call.answerQuery()) return 0;
  const { a, w, scratch } = eigenArrays(call, lower, vectors);
  if (call.width === 2) call.fixedWork('rwork', 3 * n - 2);
  return call.run(scratch, (ws) => {
    return hermitianEigen(ws, tridiagonalQr, fullHermitian(ws, lowerHalf(a, lower)), w, vectors ? a.view : undefined);
  });
});

export const sygst = contract<Pencil>((call) => {
  const { n, lda, ldb } = call.args;
  const problem = checkProblem(call);
  const lower = checkTriangle(call);
  call.leading('ldb', n, 'n');
  const a = hermitian(call, 'a', lower, n);
  const b = call.matrix('b', n, n, 'read', triangle(lower));
  if (problem === 'Ax = λBx') requirePivots(call, 'b', b);
  return call.run(n * n, (ws) => {
    const full = fullHermitian(ws, lowerHalf(a, lower));
    toStandardForm(ws, problem, full, lowerHalf(b, lower));
    copyPart(full, a.view, triangle(lower));
  });
});

export const sygv = contract<Eigenproblem & Pencil>((call) => {
  const { n, ldb } = call.args;
  const problem = checkProblem(call);
  const vectors = call.option('jobz', 'NV') === 'V';
  const lower = checkTriangle(call);
  call.leading('ldb', n, 'n');
  checkWork(call);
  if (call.answerQuery()) return 0;
  const { a, w, scratch } = eigenArrays(call, lower, vectors);
  const b = hermitian(call, 'b', lower, n);
  if (call.width === 2) call.fixedWork('rwork', 3 * n - 2);
  return call.run(scratch, (ws) => {
    const badMinor = factorCholesky(ws, storedBelow(b, lower));
    if (badMinor > 0) return n + badMinor;
    const full = fullHermitian(ws, lowerHalf(a, lower));
    return solveReduced(ws, tridiagonalQr, reduceDefinite(ws, problem, full, lowerHalf(b, lower)), w, vectors ? a.view : undefined);
  });
});
