import { bidiagonalize } from '../../lib/svd/reduction.js';
import { family } from '../call/family.js';

/**
 * Reduces an m×n matrix to real bidiagonal form, A = Q·B·Pᵀ. B is upper bidiagonal if m ≥ n, and else lower.
 *
 * Q and P are products of Householder reflectors, which `dorgbr` forms and `dormbr` applies.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Gets B on its two diagonals, the reflectors of Q in the columns below them, and those of P in the rows
 *   to their right.
 * @param lda - At least max(1, m).
 * @param d - Gets the min(m, n) diagonal entries of B.
 * @param e - Gets its min(m, n) − 1 off-diagonal entries.
 * @param tauq - Gets the min(m, n) factors of the reflectors of Q.
 * @param taup - Gets those of P.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(m, n); 1 if A is empty, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgebrd, dgebrd, cgebrd, zgebrd] = family(
  'sgebrd dgebrd cgebrd zgebrd',
  'm n a:x[] lda d:r[] e:r[] tauq:x[] taup:x[] work:x[] lwork info',
  (call) => {
    const { m, n } = call.args;
    const order = Math.min(m, n);
    call.sizes('m', 'n');
    call.leading('lda', m, 'm');
    if (order === 0) call.workspace('lwork', 1);
    else call.workspace('lwork', Math.max(m, n), 'max(m, n)');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'update');
    const b = { d: call.reals('d', order, 'write'), e: call.reals('e', order - 1, 'write') };
    const tauq = call.vector('tauq', order, 'write');
    const taup = call.vector('taup', order, 'write');
    return call.run(m < n ? m * n : 0, (ws) => bidiagonalize(ws, a.view, b, tauq.view, taup.view));
  },
);
