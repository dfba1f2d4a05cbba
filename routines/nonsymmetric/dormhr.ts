import { band } from '../../lib/core/matrix.js';
import { hessenbergReflectors } from '../../lib/nonsymmetric/hessenberg.js';
import { family } from '../call/family.js';
import { requireFiniteReflectors } from './active-part.js';

/**
 * Multiplies a matrix C by the orthogonal Q of the Hessenberg reduction that `dgehrd` stored, or by its transpose.
 *
 * @param side - `'L'` multiplies on the left, and Q has order m; `'R'` on the right, and Q has order n.
 * @param trans - `'N'` multiplies by Q; `'T'`, or in a complex routine `'C'`, by its inverse.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param ilo - As given to `dgehrd`.
 * @param ihi - As given to `dgehrd`.
 * @param a - The reflectors, below the subdiagonal.
 * @param lda - At least 1, and at least the order of Q.
 * @param tau - The factors of the reflectors, one less than the order of Q.
 * @param c - C. Gets the product.
 * @param ldc - At least max(1, m).
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n) if `side` is `'L'`, and else max(1, m), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sormhr, dormhr, cunmhr, zunmhr] = family(
  'sormhr dormhr cunmhr zunmhr',
  'side:LR -trans:NT +trans:NC m n ilo ihi a:x[] lda tau:x[] c:x[] ldc work:x[] lwork info',
  (call) => {
    const { m, n, ilo, ihi } = call.args;
    const left = call.option('side', 'LR') === 'L';
    const adjoint = call.option('trans', call.width === 2 ? 'NC' : 'NT') !== 'N';
    call.sizes('m', 'n');
    const [order, size] = left ? [m, 'm'] : [n, 'n'];
    call.between('ilo', 1, Math.max(1, order), `max(1, ${size})`);
    call.between('ihi', Math.min(ilo, order), order, size);
    call.leading('lda', order, size);
    call.leading('ldc', m, 'm');
    call.workspace('lwork', Math.max(1, left ? n : m), `max(1, ${left ? 'n' : 'm'})`);
    if (call.answerQuery()) return 0;
    const active = { start: ilo - 1, end: ihi };
    const a = call.matrix('a', order, order, 'read', null);
    requireFiniteReflectors(call, 'a', a.view, active);
    const tau = call.vector('tau', order - 1, 'read', band(2 - ihi, 1 - ilo));
    const c = call.matrix('c', m, n, 'update');
    return call.run(left ? 0 : m * n, (ws) => {
      if (ihi <= ilo) return;
      const part = left ? c.view.block(ilo, 0, ihi - ilo) : c.view.columns(ilo, ihi - ilo);
      hessenbergReflectors(a.view, tau.view, active).multiply(ws, left ? 'left' : 'right', adjoint, part);
    });
  },
);
