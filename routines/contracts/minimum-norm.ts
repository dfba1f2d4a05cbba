import { ROUNDOFF } from '../../lib/core/scalars.js';
import { minimumNormScratch, solveMinimumNorm } from '../../lib/least-squares/minimum-norm.js';
import { contract } from './call.js';
import { checkSizes, type LeastSquares, rightSides } from './least-squares.js';
import { arrayType } from './refusal.js';

interface Gelsd extends LeastSquares {
  s: Float64Array;
  rcond: number;
  rank: Int32Array;
  rwork?: Float64Array;
  iwork: Int32Array;
}

/** What LAPACK asks for, with leaves of order 25. */
function leastWork(k: number, nrhs: number, width: number): number {
  if (k === 0) return 1;
  const levels = Math.max(0, Math.trunc(Math.log2(k / 26)) + 1);
  return width === 1 ? k * (62 + 8 * levels + nrhs) + 676 : k * (2 + nrhs);
}

export const gelsd = contract<Gelsd>((call) => {
  const { m, n, nrhs, lda, rcond, rwork, iwork } = call.args;
  const k = Math.min(m, n);
  // These have no length arguments, so a query is how callers learn their sizes.
  const reportSizes = () => [rwork, iwork].forEach((array) => arrayType(array) && array?.fill(1, 0, 1));
  checkSizes(call);
  call.real('rcond');
  call.workspace('lwork', leastWork(k, nrhs, call.width));
  if (call.answerQuery()) {
    reportSizes();
    return 0;
  }
  const a = call.matrix('a', m, n, lda, 'consume');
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
