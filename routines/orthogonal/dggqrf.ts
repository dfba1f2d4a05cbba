import { generalizedQr } from '../../lib/least-squares/generalized.js';
import { family } from '../call/family.js';

/**
 * Computes the generalized QR factorization A = Q·R, B = Q·T·Z, with Q and Z orthogonal.
 *
 * It is a QR factorization of A, then an RQ factorization of Qᵀ·B. RQ is stored as by `dgerqf`.
 *
 * @param n - Rows of A and B.
 * @param m - Columns of A.
 * @param p - Columns of B.
 * @param a - A. Gets R and Q, as from `dgeqrf`.
 * @param lda - At least max(1, n).
 * @param taua - Gets the min(n, m) factors of Q's reflectors.
 * @param b - B. Gets T and Z.
 * @param ldb - At least max(1, n).
 * @param taub - Gets the min(n, p) factors of Z's reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n, m, p), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sggqrf, dggqrf, cggqrf, zggqrf] = family(
  'sggqrf dggqrf cggqrf zggqrf',
  'n m p a:x[] lda taua:x[] b:x[] ldb taub:x[] work:x[] lwork info',
  (call) => {
    const { n, m, p } = call.args;
    call.sizes('n', 'm', 'p');
    call.leading('lda', n, 'n');
    call.leading('ldb', n, 'n');
    call.workspace('lwork', Math.max(1, n, m, p), 'max(1, n, m, p)');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', n, m, 'update');
    const taua = call.vector('taua', Math.min(n, m), 'write');
    const b = call.matrix('b', n, p, 'update');
    const taub = call.vector('taub', Math.min(n, p), 'write');
    return call.run(n * p, (ws) => void generalizedQr(ws, a.view, taua.view, b.view, taub.view));
  },
);
