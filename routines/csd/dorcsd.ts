import { csdScratch, decomposeCs } from '../../lib/csd/complete.js';
import { family } from '../call/family.js';
import { checkCsdWork } from './least-work.js';
import { checkBlocks, checkFactors, checkPartition, declareBlocks, declareFactors } from './partition.js';

/**
 * Computes the CS decomposition of a partitioned orthogonal matrix:
 *
 *                                [ I  0  0 | 0  0  0 ]
 *                                [ 0  C  0 | 0 −S  0 ]
 *     [ X11 | X12 ]   [ U1    ]  [ 0  0  0 | 0  0 −I ]  [ V1    ]ᵀ
 *     [-----+-----] = [       ]  [---------+---------]  [       ]
 *     [ X21 | X22 ]   [    U2 ]  [ 0  0  0 | I  0  0 ]  [    V2 ]
 *                                [ 0  S  0 | 0  C  0 ]
 *                                [ 0  0  I | 0  0  0 ]
 *
 * C = diag(cos θ) and S = diag(sin θ) have order r = min(p, m − p, q, m − q). The methods are Sutton's: simultaneous
 * bidiagonalization, then divide and conquer, or QR iteration for a small r and for angles alone. X is not checked for
 * being orthogonal. The factors always are, and the residual shows how far off X was.
 *
 * @param jobu1 - `'Y'` computes U1; any other letter does not.
 * @param jobu2 - The same for U2.
 * @param jobv1t - The same for V1T.
 * @param jobv2t - The same for V2T.
 * @param trans - `'T'` if X and the factors are stored transposed, row by row; any other letter if column by column.
 * @param signs - `'O'` puts the minus signs in the lower left block; any other letter in the upper right.
 * @param m - The order of X.
 * @param p - Rows of X11, from 0 to m.
 * @param q - Columns of X11, from 0 to m.
 * @param x11 - X11, p×q. May be overwritten.
 * @param ldx11 - At least max(1, p); transposed, max(1, q).
 * @param x12 - X12, p×(m − q). May be overwritten.
 * @param ldx12 - At least max(1, p); transposed, max(1, m − q).
 * @param x21 - X21, (m − p)×q. May be overwritten.
 * @param ldx21 - At least max(1, m − p); transposed, max(1, q).
 * @param x22 - X22, (m − p)×(m − q). May be overwritten.
 * @param ldx22 - At least max(1, m − p); transposed, max(1, m − q).
 * @param theta - Gets the r angles, ascending, in [0, π/2].
 * @param u1 - Gets U1, of order p, if wanted.
 * @param ldu1 - At least p, if U1 is wanted.
 * @param u2 - Gets U2, of order m − p, if wanted.
 * @param ldu2 - At least m − p, if U2 is wanted.
 * @param v1t - Gets V1ᵀ, of order q, if wanted.
 * @param ldv1t - At least q, if V1T is wanted.
 * @param v2t - Gets V2ᵀ, of order m − q, if wanted.
 * @param ldv2t - At least m − q, if V2T is wanted.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - −1 asks for the best size, which is also the least: about 2m + max(m − r, 16r) + r.
 *   Complex: −1 asks for the best size, which is also the least: about 3m − r.
 * @param rwork - Real workspace of `lrwork` entries. Its first gets the best `lrwork`.
 * @param lrwork - −1 asks for the best size, which is also the least: about 17r.
 * @param iwork - Workspace of m − r entries.
 * @param info - Gets 0; −i if argument i was refused; or a positive number if the bidiagonal CSD did not converge.
 * @returns `info`.
 */
export const [sorcsd, dorcsd, cuncsd, zuncsd] = family(
  'sorcsd dorcsd cuncsd zuncsd',
  `jobu1:YN jobu2:YN jobv1t:YN jobv2t:YN trans:TN signs:DO m p q x11:x[] ldx11 x12:x[] ldx12 x21:x[] ldx21 x22:x[]
   ldx22 theta:r[] u1:x[] ldu1 u2:x[] ldu2 v1t:x[] ldv1t v2t:x[] ldv2t work:x[] lwork +rwork:r[] +lrwork iwork:i[]
   info`,
  (call) => {
    const { m, p, q } = call.args;
    const turned = call.says('trans', 'T');
    const otherSigns = call.says('signs', 'O');
    checkPartition(call, false);
    checkBlocks(call, turned);
    const wanted = checkFactors(call, 0);
    checkCsdWork(call, m, p, q);
    if (call.answerQuery()) return 0;
    const blocks = declareBlocks(call, turned, 'consume');
    const theta = call.reals('theta', Math.min(p, m - p, q, m - q), 'write');
    const factors = declareFactors(call, wanted, turned, 'write');
    call.integers('iwork', m - theta.length);
    const scratch = csdScratch(m, p, q, call.width, wanted.filter(Boolean).length, turned);
    return call.run(scratch, (ws) => decomposeCs(ws, blocks(), theta, factors(), otherSigns));
  },
);
