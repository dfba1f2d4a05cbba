import { solveConstrained } from '../../lib/least-squares/generalized.js';
import { family } from '../call/family.js';

/**
 * Finds the x that makes ‖c − A·x‖₂ least subject to B·x = d, by the generalized RQ factorization of B and A.
 *
 * @param m - Rows of A.
 * @param n - Columns of A and B.
 * @param p - Rows of B, from max(0, n − m) to n.
 * @param a - A. Gets its factors, as from `dggrqf`.
 * @param lda - At least max(1, m).
 * @param b - B. Gets its factors.
 * @param ldb - At least max(1, p).
 * @param c - The m entries of c. Afterwards, those past the first n − p have the norm of the residual.
 * @param d - The p entries of d. Not changed.
 * @param x - Gets the n entries of x.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least m + n + p; 1 if n is 0, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused. A pivot of exactly zero gives 1 if B's rank is below p, and 2
 *   if that of A stacked on B is below n.
 * @returns `info`.
 */
export const [sgglse, dgglse, cgglse, zgglse] = family(
  'sgglse dgglse cgglse zgglse',
  'm n p a:x[] lda b:x[] ldb c:x[] d:x[] x:x[] work:x[] lwork info',
  (call) => {
    const { m, n, p } = call.args;
    call.sizes('m', 'n');
    call.between('p', 0, n, 'n');
    call.atLeast('p', n - m, 'n − m');
    call.leading('lda', m, 'm');
    call.leading('ldb', p, 'p');
    call.workspace('lwork', n === 0 ? 1 : m + n + p, n === 0 ? undefined : 'm + n + p');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'update');
    const b = call.matrix('b', p, n, 'update');
    const c = call.vector('c', m, 'update');
    const d = call.vector('d', p, 'read');
    const x = call.vector('x', n, 'write');
    return call.run(Math.max(m, p) * n, (ws) => solveConstrained(ws, a.view, b.view, c.view, d.view, x.view));
  },
);
