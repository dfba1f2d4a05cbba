import { copy } from '../../lib/kernels/index.js';
import { minimumNormScratch, solveMinimumNorm } from '../../lib/least-squares/minimum-norm.js';
import { family } from '../call/family.js';
import { checkSizes, rightSides } from './right-sides.js';

/**
 * Solves least squares problems of any rank by the SVD with QR iteration: for an m×n matrix A, finds the X of least
 * norm among those that minimize each column of B − A·X.
 *
 * Below, k = min(m, n). `dgelsd` is faster on large matrices, but gives no singular vectors.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nrhs - Columns of B.
 * @param a - A. Its first k rows get Vᵀ, the right singular vectors.
 * @param lda - At least max(1, m).
 * @param b - B, in the first m of max(m, n) rows. Gets X in the first n. If the rank is n, what is left below a column
 *   of X has the norm of its residual.
 * @param ldb - At least max(1, m, n).
 * @param s - Gets the k singular values, descending.
 * @param rcond - Values up to `rcond` times the largest count as zero. If negative, it is taken as the machine epsilon.
 * @param rank - Gets the number of values that do not.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 3k + max(2k, m, n, nrhs); 1 if k is 0, or −1 to ask for the best size. If m ≥ 1.6n, m need
 *   not count.
 *   Complex: At least 2k + max(m, n, nrhs); 1 if k is 0, or −1 to ask for the best size. If m ≥ 1.6n, m need not count.
 * @param rwork - Real workspace of 5k entries.
 * @param info - Gets 0; −i if argument i was refused; or the number of off-diagonal entries of the bidiagonal form that
 *   did not converge to zero.
 * @returns `info`.
 */
export const [sgelss, dgelss, cgelss, zgelss] = family(
  'sgelss dgelss cgelss zgelss',
  'm n nrhs a:x[] lda b:x[] ldb s:r[] rcond:r rank:i[1] work:x[] lwork +rwork:r[] info',
  (call) => {
    const { m, n, nrhs, rcond } = call.args;
    const k = Math.min(m, n);
    checkSizes(call);
    call.real('rcond');
    const long = Math.max(m >= Math.floor(1.6 * n) ? 0 : m, n, nrhs);
    call.workspace('lwork', k === 0 ? 1 : call.width === 1 ? 3 * k + Math.max(2 * k, long) : 2 * k + long);
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'update');
    const b = rightSides(call, m);
    const s = call.reals('s', k, 'write');
    const rank = call.integers('rank', 1);
    if (call.width === 2) call.fixedWork('rwork', 5 * k);
    return call.run(n * k + minimumNormScratch(m, n, nrhs, call.width), (ws) => {
      const v = ws.matrix(n, k);
      const outcome = solveMinimumNorm(ws, a.view, b.view, s, rcond < 0 ? ws.precision.epsilon : rcond, v);
      copy(v.h, a.view.block(0, 0, k));
      rank[0] = outcome.rank;
      return outcome.unconverged;
    });
  },
);
