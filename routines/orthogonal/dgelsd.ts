import { arrayType } from '../../lib/core/show.js';
import { minimumNormScratch, solveMinimumNorm } from '../../lib/least-squares/minimum-norm.js';
import { family } from '../call/family.js';
import { checkSizes, rightSides } from './right-sides.js';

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

/**
 * Solves least squares problems of any rank by a divide-and-conquer SVD: for an m×n matrix A, finds the X of least norm
 * among those that minimize each column of B − A·X.
 *
 * Below, k = min(m, n). A workspace query also sets the first entry of `iwork` to the length that LAPACK needs.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nrhs - Columns of B.
 * @param a - A. May be destroyed.
 * @param lda - At least max(1, m).
 * @param b - B, in the first m of max(m, n) rows. Gets X in the first n. If the rank is n, what is left below a column
 *   of X has the norm of its residual.
 * @param ldb - At least max(1, m, n).
 * @param s - Gets the k singular values, descending.
 * @param rcond - Values up to `rcond` times the largest count as zero. Unless 0 < `rcond` < 1, it is taken as the
 *   unit roundoff.
 * @param rank - Gets the number of values that do not.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least k·(62 + 8·levels + nrhs) + 676, where levels = max(0, trunc(log₂(k/26)) + 1); 1 if k is 0, or
 *   −1 to ask for the best size.
 *   Complex: At least k·(2 + nrhs); 1 if k is 0, or −1 to ask for the best size.
 * @param rwork - Real workspace of one entry.
 * @param iwork - Workspace of one entry.
 * @param info - Gets 0, or −i if argument i was refused, or a positive number if the SVD did not converge.
 * @returns `info`.
 */
export const [sgelsd, dgelsd, cgelsd, zgelsd] = family(
  'sgelsd dgelsd cgelsd zgelsd',
  'm n nrhs a:x[] lda b:x[] ldb s:r[] rcond:r rank:i[1] work:x[] lwork +rwork:r[] iwork:i[] info',
  (call) => {
    const { m, n, nrhs, rcond, rwork, iwork } = call.args;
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
      const outcome = solveMinimumNorm(ws, a.view, b.view, s, rcond > 0 && rcond < 1 ? rcond : ws.precision.roundoff);
      rank[0] = outcome.rank;
      reportSizes();
      return outcome.unconverged;
    });
  },
);
