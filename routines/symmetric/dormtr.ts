import { family } from '../call/family.js';
import { checkProduct, reflectorsPart, runProduct } from './stages.js';

/**
 * Multiplies a matrix C by the orthogonal or unitary Q that `dsytrd` stored.
 *
 * @param side - `'L'` puts Q on the left of C, `'R'` on its right.
 * @param uplo - As it was given to `dsytrd`.
 * @param trans - `'N'` multiplies by Q; `'T'`, or if complex `'C'`, by Qᴴ.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param a - The reflectors. Not changed.
 * @param lda - At least 1 and the order of Q.
 * @param tau - The factors of the reflectors, one fewer than the order of Q.
 * @param c - C. Gets the product.
 * @param ldc - At least max(1, m).
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n) with `'L'` and max(1, m) with `'R'`, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sormtr, dormtr, cunmtr, zunmtr] = family(
  'sormtr dormtr cunmtr zunmtr',
  'side:LR uplo:UL -trans:NT +trans:NC m n a:x[] lda tau:x[] c:x[] ldc work:x[] lwork info',
  (call) => {
    const { m, n } = call.args;
    const product = checkProduct(call);
    const { side, lower, order } = product;
    call.leading('lda', order, side === 'left' ? 'm' : 'n');
    call.leading('ldc', m, 'm');
    call.workspace('lwork', Math.max(1, side === 'left' ? n : m), side === 'left' ? 'max(1, n)' : 'max(1, m)');
    if (call.answerQuery()) return 0;
    return runProduct(call, product, call.matrix('a', order, order, 'read', reflectorsPart(lower)));
  },
);
