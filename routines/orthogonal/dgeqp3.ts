import { factorPivotedQr } from '../../lib/qr/pivoted.js';
import { family } from '../call/family.js';
import { withPivots } from './column-pivots.js';

/**
 * Computes the QR factorization with column pivoting, A·P = Q·R, of an m×n matrix.
 *
 * Q is stored as by `dgeqrf`. After the fixed columns, the diagonal of R falls in size.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Gets R on and above the diagonal, and the reflectors below it.
 * @param lda - At least max(1, m).
 * @param jpvt - Column j is fixed in front if entry j is not zero. Gets P: column j of A·P is column jpvt(j) of A, from
 *   1.
 * @param tau - Gets the min(m, n) factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 3n + 1; 1 if A is empty, or −1 to ask for the best size.
 *   Complex: At least n + 1; 1 if A is empty, or −1 to ask for the best size.
 * @param rwork - Real workspace of 2n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgeqp3, dgeqp3, cgeqp3, zgeqp3] = family(
  'sgeqp3 dgeqp3 cgeqp3 zgeqp3',
  'm n a:x[] lda jpvt:i[] tau:x[] work:x[] lwork +rwork:r[] info',
  (call) => {
    const { m, n } = call.args;
    call.sizes('m', 'n');
    call.leading('lda', m, 'm');
    if (Math.min(m, n) === 0) call.workspace('lwork', 1);
    else if (call.width === 1) call.workspace('lwork', 3 * n + 1, '3n + 1');
    else call.workspace('lwork', n + 1, 'n + 1');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'update');
    const jpvt = call.integers('jpvt', n);
    const tau = call.vector('tau', Math.min(m, n), 'write');
    if (call.width === 2) call.fixedWork('rwork', 2 * n);
    return call.run(0, (ws) =>
      withPivots(ws, a.view, jpvt, (order, fixed) => factorPivotedQr(ws, a.view, tau.view, order, fixed)),
    );
  },
);
