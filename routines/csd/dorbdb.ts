import { exchangeSigns, reduceToBidiagonalBlocks } from '../../lib/csd/bidiagonalize.js';
import { conjugate, setZero } from '../../lib/primitives/dense/entries.js';
import { family } from '../call/family.js';
import { checkBlocks, checkPartition, declareBlocks } from './partition.js';

/**
 * Reduces the four blocks of a partitioned orthogonal matrix to bidiagonal form at once, by Sutton's method:
 *
 *                                [ B11 | B12  0  0 ]
 *     [ X11 | X12 ]   [ P1    ]  [  0  |  0  −I  0 ]  [ Q1    ]ᵀ
 *     [-----+-----] = [       ]  [-----+-----------]  [       ]
 *     [ X21 | X22 ]   [    P2 ]  [ B21 | B22  0  0 ]  [    Q2 ]
 *                                [  0  |  0   0  I ]
 *
 * The real q×q blocks B are defined by the angles θ and φ, which `dbbcsd` and `dbbcsdc` take. P1 and P2 are products of
 * reflectors in the form that `dorgqr` takes, and Q1 and Q2 in the form of `dorglq`. In transposed storage the two
 * forms change places.
 *
 * @param trans - `'T'` if X is stored transposed, row by row; any other letter if column by column.
 * @param signs - `'O'` puts the minus signs in the lower left block; any other letter in the upper right.
 * @param m - The order of X.
 * @param p - Rows of X11, from 0 to m.
 * @param q - Columns of X11, from 0 to min(p, m − p, m − q).
 * @param x11 - X11, p×q. Gets the reflectors of P1 in its lower triangle, and those of Q1 above it.
 * @param ldx11 - At least max(1, p); transposed, max(1, q).
 * @param x12 - X12, p×(m − q). Gets the first p reflectors of Q2 in its upper triangle.
 * @param ldx12 - At least max(1, p); transposed, max(1, m − q).
 * @param x21 - X21, (m − p)×q. Gets the reflectors of P2 in its lower triangle.
 * @param ldx21 - At least max(1, m − p); transposed, max(1, q).
 * @param x22 - X22, (m − p)×(m − q). Gets the last m − p − q reflectors of Q2, in the upper triangle whose corner is at
 *   row q + 1, column p + 1.
 * @param ldx22 - At least max(1, m − p); transposed, max(1, m − q).
 * @param theta - Gets the q angles θ.
 * @param phi - Gets the q − 1 angles φ.
 * @param taup1 - Gets the q factors of P1's reflectors, then zeros: p entries.
 * @param taup2 - The same for P2: m − p entries.
 * @param tauq1 - Gets the q − 1 factors of Q1's reflectors, then a zero.
 * @param tauq2 - Gets the m − q factors of Q2's reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least m − q, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sorbdb, dorbdb, cunbdb, zunbdb] = family(
  'sorbdb dorbdb cunbdb zunbdb',
  `trans:TN signs:DO m p q x11:x[] ldx11 x12:x[] ldx12 x21:x[] ldx21 x22:x[] ldx22 theta:r[] phi:r[] taup1:x[]
   taup2:x[] tauq1:x[] tauq2:x[] work:x[] lwork info`,
  (call) => {
    const { m, p, q } = call.args;
    const turned = call.says('trans', 'T');
    const otherSigns = call.says('signs', 'O');
    checkPartition(call, true);
    checkBlocks(call, turned);
    call.workspace('lwork', m - q, 'm − q');
    if (call.answerQuery()) return 0;
    const blocks = declareBlocks(call, turned, 'update');
    const theta = call.reals('theta', q, 'write');
    const phi = call.reals('phi', q - 1, 'write');
    const taus = [
      call.vector('taup1', p, 'write'),
      call.vector('taup2', m - p, 'write'),
      call.vector('tauq1', q, 'write'),
      call.vector('tauq2', m - q, 'write'),
    ];
    return call.run((turned ? m * m : 0) + (m - 2 * q) ** 2, (ws) => {
      const [left1, left2, right1, right2] = taus.map(({ view }) => view);
      for (const { view } of taus) setZero(view);
      if (otherSigns) exchangeSigns(blocks());
      reduceToBidiagonalBlocks(ws, blocks(), { theta, phi, left1, left2, right1 }, right2);
      // In transposed storage a reflector of columns is read as one of rows, and the other way round.
      if (turned) for (const { view } of taus) conjugate(view);
    });
  },
);
