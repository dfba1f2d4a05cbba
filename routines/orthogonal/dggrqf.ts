import { generalizedRq } from '../../lib/least-squares/generalized.js';
import { family } from '../call/family.js';

/**
 * Computes the generalized RQ factorization A = R·Q, B = Z·T·Q, with Q and Z orthogonal.
 *
 * It is an RQ factorization of A, then a QR factorization of B·Qᵀ. RQ is stored as by `dgerqf`.
 *
 * @param m - Rows of A.
 * @param p - Rows of B.
 * @param n - Columns of A and B.
 * @param a - A. Gets R and Q.
 * @param lda - At least max(1, m).
 * @param taua - Gets the min(m, n) factors of Q's reflectors.
 * @param b - B. Gets T and Z, as from `dgeqrf`.
 * @param ldb - At least max(1, p).
 * @param taub - Gets the min(p, n) factors of Z's reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, m, p, n), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sggrqf, dggrqf, cggrqf, zggrqf] = family(
  'sggrqf dggrqf cggrqf zggrqf',
  'm p n a:x[] lda taua:x[] b:x[] ldb taub:x[] work:x[] lwork info',
  (call) => {
    const { m, p, n } = call.args;
    call.sizes('m', 'p', 'n');
    call.leading('lda', m, 'm');
    call.leading('ldb', p, 'p');
    call.workspace('lwork', Math.max(1, m, p, n), 'max(1, m, p, n)');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'update');
    const taua = call.vector('taua', Math.min(m, n), 'write');
    const b = call.matrix('b', p, n, 'update');
    const taub = call.vector('taub', Math.min(p, n), 'write');
    return call.run(Math.max(m, p) * n, (ws) => void generalizedRq(ws, a.view, taua.view, b.view, taub.view));
  },
);
