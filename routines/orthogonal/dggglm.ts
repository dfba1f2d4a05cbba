import { solveLinearModel } from '../../lib/least-squares/generalized.js';
import { family } from '../call/family.js';

/**
 * Solves the Gauss–Markov linear model: finds the x and y with d = A·x + B·y for which ‖y‖₂ is least, by the
 * generalized QR factorization of A and B.
 *
 * @param n - Rows of A and B.
 * @param m - Columns of A, at most n.
 * @param p - Columns of B, at least n − m.
 * @param a - A. Gets its factors, as from `dggqrf`.
 * @param lda - At least max(1, n).
 * @param b - B. Gets its factors.
 * @param ldb - At least max(1, n).
 * @param d - The n entries of d. Destroyed.
 * @param x - Gets the m entries of x.
 * @param y - Gets the p entries of y.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least n + m + p; 1 if n is 0, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused. A pivot of exactly zero gives 1 if the rank of [A B] is below
 *   n, and 2 if A's is below m.
 * @returns `info`.
 */
export const [sggglm, dggglm, cggglm, zggglm] = family(
  'sggglm dggglm cggglm zggglm',
  'n m p a:x[] lda b:x[] ldb d:x[] x:x[] y:x[] work:x[] lwork info',
  (call) => {
    const { n, m, p } = call.args;
    call.sizes('n');
    call.between('m', 0, n, 'n');
    call.atLeast('p', n - m, 'n − m');
    call.leading('lda', n, 'n');
    call.leading('ldb', n, 'n');
    call.workspace('lwork', n === 0 ? 1 : n + m + p, n === 0 ? undefined : 'n + m + p');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', n, m, 'update');
    const b = call.matrix('b', n, p, 'update');
    const d = call.vector('d', n, 'update');
    const x = call.vector('x', m, 'write');
    const y = call.vector('y', p, 'write');
    return call.run(n * p, (ws) => solveLinearModel(ws, a.view, b.view, d.view, x.view, y.view));
  },
);
