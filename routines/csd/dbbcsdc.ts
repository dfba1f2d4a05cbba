import { family } from '../call/family.js';
import { solveBidiagonalBlocks } from './bidiagonal-blocks.js';

/**
 * An extension. Does the work of `dbbcsd`, with the same arguments, by Sutton's divide-and-conquer method:
 *
 *     [ B11 | B12 ]   [ U1    ] [ C | −S ] [ V1    ]ᵀ
 *     [ B21 | B22 ] = [    U2 ] [ S |  C ] [    V2 ]
 *
 * For a large q it is faster and more accurate. It needs the blocks' U1 and U2 even if no factor is wanted, so for
 * angles alone `dbbcsd` is the one to call.
 *
 * @param jobu1 - `'Y'` updates U1; any other letter does not.
 * @param jobu2 - The same for U2.
 * @param jobv1t - The same for V1T.
 * @param jobv2t - The same for V2T.
 * @param trans - `'T'` if the factors are stored transposed, row by row; any other letter if column by column.
 * @param m - The order of X.
 * @param p - Rows of X11, from 0 to m.
 * @param q - Columns of X11, from 0 to min(p, m − p, m − q).
 * @param theta - The q angles θ of the blocks, in [0, π/2] but for rounding. Gets the angles of the CSD, ascending.
 * @param phi - The q − 1 angles φ of the blocks, in [0, π/2] but for rounding. Gets zeros.
 * @param u1 - Of order p. Its first q columns are multiplied by the U1 of the blocks.
 * @param ldu1 - At least p, if U1 is wanted.
 * @param u2 - Of order m − p. Its first q columns are multiplied by the U2 of the blocks.
 * @param ldu2 - At least m − p, if U2 is wanted.
 * @param v1t - Of order q. Its first q rows are multiplied by the V1ᵀ of the blocks.
 * @param ldv1t - At least q, if V1T is wanted.
 * @param v2t - Of order m − q. Its first q rows are multiplied by the V2ᵀ of the blocks.
 * @param ldv2t - At least m − q, if V2T is wanted.
 * @param b11d - Gets the q diagonal entries of the final B11: cos θ.
 * @param b11e - Gets its q − 1 other entries: zeros.
 * @param b12d - Gets the q diagonal entries of the final B12: −sin θ.
 * @param b12e - Gets its q − 1 other entries: zeros.
 * @param b21d - Gets the q diagonal entries of the final B21: sin θ.
 * @param b21e - Gets its q − 1 other entries: zeros.
 * @param b22d - Gets the q diagonal entries of the final B22: cos θ.
 * @param b22e - Gets its q − 1 other entries: zeros.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 8q, or −1 to ask for the best size.
 * @param rwork - Real workspace of `lrwork` entries. Its first gets the best `lrwork`.
 * @param lrwork - At least 8q, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; or 1 if a secular equation was not solved, and then the angles
 *   and factors are unchanged.
 * @returns `info`.
 */
export const [sbbcsdc, dbbcsdc, cbbcsdc, zbbcsdc] = family(
  'sbbcsdc dbbcsdc cbbcsdc zbbcsdc',
  `jobu1:YN jobu2:YN jobv1t:YN jobv2t:YN trans:TN m p q theta:r[] phi:r[] u1:x[] ldu1 u2:x[] ldu2 v1t:x[] ldv1t
   v2t:x[] ldv2t b11d:r[] b11e:r[] b12d:r[] b12e:r[] b21d:r[] b21e:r[] b22d:r[] b22e:r[] -work:r[] -lwork +rwork:r[]
   +lrwork info`,
  (call) => solveBidiagonalBlocks(call, 'divide-and-conquer'),
);
