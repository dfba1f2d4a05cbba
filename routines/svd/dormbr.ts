import { OuterFactor } from '../../lib/svd/outer-factor.js';
import { family } from '../call/family.js';
import { readReflectors } from './stored-reflectors.js';

/**
 * Multiplies an m×n matrix C by the Q or the P that `dgebrd` stored. That factor's order, r, is m on the left and n on
 * the right.
 *
 * @param vect - `'Q'` takes Q, from the reduction of an r×k matrix; `'P'` takes P, from that of a k×r matrix.
 * @param side - Whether the factor stands on the left or on the right.
 * @param trans - `'N'` multiplies by the factor, `'T'` by its transpose.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - The other dimension of the matrix that was reduced.
 * @param a - The reflectors, as `dgebrd` left them: r×min(r, k) for Q, and min(r, k)×r for P. Not changed.
 * @param lda - At least 1, and at least the rows of `a`.
 * @param tau - The min(r, k) entries of `tauq` or of `taup`.
 * @param c - C. Gets the product.
 * @param ldc - At least max(1, m).
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n) on the left and max(1, m) on the right, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sormbr, dormbr, cunmbr, zunmbr] = family(
  'sormbr dormbr cunmbr zunmbr',
  'vect:QP side:LR -trans:NT +trans:NC m n k a:x[] lda tau:x[] c:x[] ldc work:x[] lwork info',
  (call) => {
    const { m, n, k } = call.args;
    const isQ = call.option('vect', 'QP') === 'Q';
    const left = call.option('side', 'LR') === 'L';
    const adjoint = call.option('trans', call.width === 1 ? 'NT' : 'NC') !== 'N';
    const [order, orderName] = left ? [m, 'm'] : [n, 'n'];
    const count = Math.min(order, k);
    const [rows, cols] = isQ ? [order, count] : [count, order];
    call.sizes('m', 'n', 'k');
    call.leading('lda', rows, isQ ? orderName : `min(${orderName}, k)`);
    call.leading('ldc', m, 'm');
    call.workspace('lwork', Math.max(1, left ? n : m), left ? 'max(1, n)' : 'max(1, m)');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', rows, cols, 'read', null);
    const tau = readReflectors(call, isQ, a.view);
    const c = call.matrix('c', m, n, 'update');
    return call.run(left ? 0 : m * n, (ws) => {
      const factor = isQ ? OuterFactor.q(a.view, tau.view, k) : OuterFactor.p(a.view, tau.view, k);
      factor.multiply(ws, left ? 'left' : 'right', adjoint, c.view);
    });
  },
);
