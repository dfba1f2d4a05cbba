import { reflectorBlock } from '../../lib/core/crossovers.js';
import { reduceToHessenberg } from '../../lib/nonsymmetric/hessenberg.js';
import { family } from '../call/family.js';
import { activePart, requireTriangularOutside } from './active-part.js';

/**
 * Reduces a square matrix to upper Hessenberg form, H = Qᵀ·A·Q, by blocked Householder reflectors.
 *
 * Q is the product of the reflectors I − tau(i)·v·vᵀ for i from ilo to ihi − 1, where v starts with i zeros and a one,
 * and is zero after entry ihi. `dorghr` forms it.
 *
 * @param n - The order of A.
 * @param ilo - With `ihi`, the rows and columns to work on, counted from 1: outside them A must be upper triangular.
 *   Pass what `dgebal` gave, or 1 and n.
 * @param ihi - See `ilo`. 1 ≤ ilo ≤ ihi ≤ n, or ilo = 1 and ihi = 0 if n is 0.
 * @param a - A. Gets H on and above the subdiagonal, and the rest of each v below it.
 * @param lda - At least max(1, n).
 * @param tau - Gets the n − 1 factors of the reflectors, zero outside ilo to ihi − 1.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgehrd, dgehrd, cgehrd, zgehrd] = family(
  'sgehrd dgehrd cgehrd zgehrd',
  'n ilo ihi a:x[] lda tau:x[] work:x[] lwork info',
  (call) => {
    const { n } = call.args;
    const active = activePart(call);
    call.leading('lda', n, 'n');
    call.workspace('lwork', Math.max(1, n), 'max(1, n)');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', n, n, 'update');
    requireTriangularOutside(call, 'a', a.view, active, 'reduction');
    const tau = call.vector('tau', n - 1, 'write');
    return call.run(2 * reflectorBlock() * n, (ws) => reduceToHessenberg(ws, a.view, tau.view, active));
  },
);
