import {
  completeFactorizationScratch,
  solveByCompleteFactorization,
} from '../../lib/least-squares/complete-orthogonal.js';
import { family } from '../call/family.js';
import { withPivots } from './column-pivots.js';
import { checkSizes, rightSides } from './right-sides.js';

/**
 * Solves least squares problems of any rank by a complete orthogonal factorization: for an m×n matrix A, finds the X of
 * least norm among those that minimize each column of B − A·X.
 *
 * The factorization is A·P = Q·[T 0; 0 0]·Z, from QR with column pivoting. Below, k = min(m, n).
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param nrhs - Columns of B.
 * @param a - A. Gets T and the reflectors of Q and Z.
 * @param lda - At least max(1, m).
 * @param b - B, in the first m of max(m, n) rows. Gets X in the first n. If the rank is n, what is left below a column
 *   of X has the norm of its residual.
 * @param ldb - At least max(1, m, n).
 * @param jpvt - Column j is fixed in front if entry j is not zero. Gets P: column j of A·P is column jpvt(j) of A, from
 *   1.
 * @param rcond - T is the largest leading triangle that is nonsingular and has an estimated condition number of at most
 *   1/`rcond`.
 * @param rank - Gets the order of T.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least k + max(2k, n + 1, k + nrhs); 1 if k or nrhs is 0, or −1 to ask for the best size.
 *   Complex: At least k + max(2k, n + 1, k + nrhs), or −1 to ask for the best size.
 * @param rwork - Real workspace of 2n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgelsy, dgelsy, cgelsy, zgelsy] = family(
  'sgelsy dgelsy cgelsy zgelsy',
  'm n nrhs a:x[] lda b:x[] ldb jpvt:i[] rcond:r rank:i[1] work:x[] lwork +rwork:r[] info',
  (call) => {
    const { m, n, nrhs, rcond } = call.args;
    const k = Math.min(m, n);
    checkSizes(call);
    call.real('rcond');
    const least = call.width === 1 && k * nrhs === 0 ? 1 : k + Math.max(2 * k, n + 1, k + nrhs);
    call.workspace('lwork', least, undefined, k + 3 * n + 1);
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'update');
    const b = rightSides(call, m);
    const [jpvt, rank] = [call.integers('jpvt', n), call.integers('rank', 1)];
    if (call.width === 2) call.fixedWork('rwork', 2 * n);
    return call.run(completeFactorizationScratch(m, n, nrhs), (ws) =>
      withPivots(ws, a.view, jpvt, (order, fixed) => {
        rank[0] = solveByCompleteFactorization(ws, a.view, b.view, rcond, order, fixed);
      }),
    );
  },
);
