import { decomposeTwoByOne, twoByOneScratch } from '../../lib/csd/two-by-one.js';
import { family } from '../call/family.js';
import { checkTwoByOneWork } from './least-work.js';
import { checkFactors, checkPartition, declareFactors } from './partition.js';

/**
 * Computes the CS decomposition of an m×q real matrix with orthonormal columns, split in two:
 *
 *                        [ I  0  0 ]
 *                        [ 0  C  0 ]
 *     [ X11 ]   [ U1    ][ 0  0  0 ]
 *     [-----] = [       ][---------] V1ᵀ
 *     [ X21 ]   [    U2 ][ 0  0  0 ]
 *                        [ 0  S  0 ]
 *                        [ 0  0  I ]
 *
 * C = diag(cos θ) and S = diag(sin θ) have order r = min(p, m − p, q, m − q). Tall blocks are first reduced by QR, and
 * the rest is as in `dorcsd`. The factors are orthogonal even if X is slightly off.
 *
 * @param jobu1 - `'Y'` computes U1; any other letter does not.
 * @param jobu2 - The same for U2.
 * @param jobv1t - The same for V1T.
 * @param m - Rows of X.
 * @param p - Rows of X11, from 0 to m.
 * @param q - Columns of X, from 0 to m.
 * @param x11 - X11, p×q. May be overwritten.
 * @param ldx11 - At least max(1, p).
 * @param x21 - X21, (m − p)×q. May be overwritten.
 * @param ldx21 - At least max(1, m − p).
 * @param theta - Gets the r angles, ascending, in [0, π/2].
 * @param u1 - Gets U1, of order p, if wanted.
 * @param ldu1 - At least max(1, p), if U1 is wanted.
 * @param u2 - Gets U2, of order m − p, if wanted.
 * @param ldu2 - At least max(1, m − p), if U2 is wanted.
 * @param v1t - Gets V1ᵀ, of order q, if wanted.
 * @param ldv1t - At least max(1, q), if V1T is wanted.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - −1 asks for the best size, which is also the least: about the larger of 17r and 3m + q + r.
 *   Complex: −1 asks for the best size, which is also the least: about 3m + q.
 * @param rwork - Real workspace of `lrwork` entries. Its first gets the best `lrwork`.
 * @param lrwork - −1 asks for the best size, which is also the least: about 17r.
 * @param iwork - Workspace of m − r entries.
 * @param info - Gets 0; −i if argument i was refused; or a positive number if the bidiagonal CSD did not converge.
 * @returns `info`.
 */
export const [sorcsd2by1, dorcsd2by1, cuncsd2by1, zuncsd2by1] = family(
  'sorcsd2by1 dorcsd2by1 cuncsd2by1 zuncsd2by1',
  `jobu1:YN jobu2:YN jobv1t:YN m p q x11:x[] ldx11 x21:x[] ldx21 theta:r[] u1:x[] ldu1 u2:x[] ldu2 v1t:x[] ldv1t
   work:x[] lwork +rwork:r[] +lrwork iwork:i[] info`,
  (call) => {
    const { m, p, q } = call.args;
    checkPartition(call, false);
    call.leading('ldx11', p, 'p');
    call.leading('ldx21', m - p, 'm − p');
    const wanted = checkFactors(call, 1);
    checkTwoByOneWork(call, m, p, q);
    if (call.answerQuery()) return 0;
    const x11 = call.matrix('x11', p, q, 'consume');
    const x21 = call.matrix('x21', m - p, q, 'consume');
    const theta = call.reals('theta', Math.min(p, m - p, q, m - q), 'write');
    const factors = declareFactors(call, wanted, false, 'write');
    call.integers('iwork', m - theta.length);
    const scratch = twoByOneScratch(m, p, q, call.width, wanted.filter(Boolean).length);
    return call.run(scratch, (ws) => decomposeTwoByOne(ws, x11.view, x21.view, theta, factors()));
  },
);
