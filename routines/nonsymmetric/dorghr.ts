import { band } from '../../lib/core/matrix.js';
import { formHessenbergQ } from '../../lib/nonsymmetric/hessenberg.js';
import { family } from '../call/family.js';
import { activePart, requireFiniteReflectors } from './active-part.js';

/**
 * Forms the orthogonal Q of the Hessenberg reduction that `dgehrd` stored.
 *
 * @param n - The order of Q.
 * @param ilo - As given to `dgehrd`.
 * @param ihi - As given to `dgehrd`.
 * @param a - The reflectors, below the subdiagonal. Gets Q.
 * @param lda - At least max(1, n).
 * @param tau - The n − 1 factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, ihi − ilo), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sorghr, dorghr, cunghr, zunghr] = family(
  'sorghr dorghr cunghr zunghr',
  'n ilo ihi a:x[] lda tau:x[] work:x[] lwork info',
  (call) => {
    const { n, ilo, ihi } = call.args;
    const active = activePart(call);
    call.leading('lda', n, 'n');
    call.workspace('lwork', Math.max(1, ihi - ilo), 'max(1, ihi − ilo)');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', n, n, 'update', null);
    const tau = call.vector('tau', Math.max(0, n - 1), 'read', band(2 - ihi, 1 - ilo));
    requireFiniteReflectors(call, 'a', a.view, active);
    return call.run(0, (ws) => formHessenbergQ(ws, a.view, tau.view, active, a.view));
  },
);
