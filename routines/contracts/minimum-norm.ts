import { ROUNDOFF } from '../../lib/core/scalars.js';
import { minimumNormScratch, solveMinimumNorm } from '../../lib/least-squares/minimum-norm.js';
import { contract } from './contract.js';
import { checkSizes, type LeastSquares, rightSides } from './least-squares.js';
import { arrayType } from '../../lib/core/show.js';

interface Gelsd extends LeastSquares {
  s: Float64Array;
  rcond: number;
  rank: Int32Array;
  rwork?: Float64Array;
  iwork: Int32Array;
}

/** The lengths that LAPACK asks for, with leaves of order 25. */
function lapackWork(m: number, n: number, nrhs: number, width: number): Record<'work' | 'rwork' | 'iwork', number> {
  const k = Math.min(m, n);
  if (k === 0) return { work: 1, rwork: 1, iwork: 1 };
  const levels = Math.max(0, Math.trunc(Math.log2(k / 26)) + 1);
  return {
    work: width === 1 ? k * (62 + 8 * levels + nrhs) + 676 : k * (2 + nrhs),
    rwork: k * (60 + 8 * levels) + 75 * nrhs + Math.max(676, n * (1 + nrhs) + 2 * nrhs),
    iwork: k * (11 + 3 * levels),
  };
}

export const gelsd = contract<Gelsd>((call) => {
  const { m, n, nrhs, lda, rcond, rwork, iwork } = call.args;
  const k = Math.min(m, n);
  checkSizes(call);
  call.real('rcond');
  const lengths = lapackWork(m, n, nrhs, call.width);
  // One entry of each would do, but Fortran programs put the arrays that they size by a query to other uses too.
  const reportSizes = () => {
    if (arrayType(rwork)) rwork?.fill(lengths.rwork, 0, 1);
    if (arrayType(iwork)) iwork.fill(lengths.iwork, 0, 1);
  };
  call.workspace('lwork', lengths.work);
  if (call.answerQuery()) {
    reportSizes();
    return 0;
  }
  const a = call.matrix('a', m, n, 'consume');
  const b = rightSides(call, m);
  const s = call.reals('s', k, 'write');
  const rank = call.integers('rank', 1);
  if (call.width === 2) call.fixedWork('rwork', 1);
  call.integers('iwork', 1);
  return call.run(minimumNormScratch(m, n, nrhs, call.width), (ws) => {
    const outcome = solveMinimumNorm(ws, a.view, b.view, s, rcond > 0 && rcond < 1 ? rcond : ROUNDOFF);
    rank[0] = outcome.rank;
    reportSizes();
    return outcome.unconverged;
  });
});
