import { orcsd } from './contracts/csd.js';
import type { Option } from './contracts/option.js';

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
 * @param theta - Gets the r angles, rising, in [0, π/2].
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
 * @param iwork - Workspace of m − r entries.
 * @param info - Gets 0; −i if argument i was refused; or a positive number if the bidiagonal CSD did not converge.
 * @returns `info`.
 */
export function dorcsd(
  jobu1: Option<'Y' | 'N'>,
  jobu2: Option<'Y' | 'N'>,
  jobv1t: Option<'Y' | 'N'>,
  jobv2t: Option<'Y' | 'N'>,
  trans: Option<'T' | 'N'>,
  signs: Option<'D' | 'O'>,
  m: number,
  p: number,
  q: number,
  x11: Float64Array,
  ldx11: number,
  x12: Float64Array,
  ldx12: number,
  x21: Float64Array,
  ldx21: number,
  x22: Float64Array,
  ldx22: number,
  theta: Float64Array,
  u1: Float64Array,
  ldu1: number,
  u2: Float64Array,
  ldu2: number,
  v1t: Float64Array,
  ldv1t: number,
  v2t: Float64Array,
  ldv2t: number,
  work: Float64Array,
  lwork: number,
  iwork: Int32Array,
  info: Int32Array,
): number {
  // prettier-ignore
  return orcsd('dorcsd', {
    jobu1, jobu2, jobv1t, jobv2t, trans, signs, m, p, q, x11, ldx11, x12, ldx12, x21, ldx21, x22, ldx22, theta, u1,
    ldu1, u2, ldu2, v1t, ldv1t, v2t, ldv2t, work, lwork, iwork, info,
  });
}
