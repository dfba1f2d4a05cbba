import { multiplyByZ } from '../../lib/qr/trapezoid.js';
import { family } from '../call/family.js';
import { trailingBlock } from '../call/stored.js';
import { checkProduct, checkProductRoom } from './forms.js';

/**
 * Multiplies an m×n matrix C by the orthogonal Z that `dtzrzf` stored.
 *
 * @param side - `'L'` multiplies on the left, where Z has order m; `'R'` on the right, where it has order n.
 * @param trans - `'N'` multiplies by Z, `'T'` by Zᵀ.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Reflectors, at most the order of Z.
 * @param l - The columns that hold the reflectors, at most the order of Z less k.
 * @param a - k rows, as long as the order of Z, with the reflectors in their last l columns. Not changed.
 * @param lda - At least max(1, k).
 * @param tau - The k factors of the reflectors.
 * @param c - C. Gets the product.
 * @param ldc - At least max(1, m).
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n) on the left and max(1, m) on the right, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sormrz, dormrz, cunmrz, zunmrz] = family(
  'sormrz dormrz cunmrz zunmrz',
  'side:LR -trans:NT +trans:NC m n k l a:x[] lda tau:x[] c:x[] ldc work:x[] lwork info',
  (call) => {
    const { m, n, k, l } = call.args;
    const { left, adjoint, order, orderName } = checkProduct(call);
    call.between('l', 0, order, orderName);
    call.leading('lda', k, 'k');
    checkProductRoom(call, left);
    if (call.answerQuery()) return 0;
    call.between('l', 0, order - k, `${orderName} − k`);
    const a = call.matrix('a', k, order, 'read', null);
    call.finite('a', trailingBlock(a.view, 0, order - l));
    const tau = call.vector('tau', k, 'read');
    const c = call.matrix('c', m, n, 'update');
    return call.run(l * (left ? n : m), (ws) => {
      const tails = a.view.columns(order - l).t;
      if (left) multiplyByZ(ws, tails, tau.view, adjoint, c.view);
      else multiplyByZ(ws, tails.conj, tau.view.conj, !adjoint, c.view.t);
    });
  },
);
