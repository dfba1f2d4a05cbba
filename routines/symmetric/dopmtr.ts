import { family } from '../call/family.js';
import { checkProduct, reflectorsPart, runProduct } from './stages.js';

/**
 * Multiplies a matrix C by the orthogonal or unitary Q that `dsptrd` stored.
 *
 * @param side - `'L'` puts Q on the left of C, `'R'` on its right.
 * @param uplo - As it was given to `dsptrd`.
 * @param trans - `'N'` multiplies by Q; `'T'`, or if complex `'C'`, by Qᴴ.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param ap - The reflectors. Not changed.
 * @param tau - The factors of the reflectors, one fewer than the order of Q.
 * @param c - C. Gets the product.
 * @param ldc - At least max(1, m).
 * @param work - Workspace of n entries with `'L'`, and m with `'R'`.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sopmtr, dopmtr, cupmtr, zupmtr] = family(
  'sopmtr dopmtr cupmtr zupmtr',
  'side:LR uplo:UL -trans:NT +trans:NC m n ap:x[] tau:x[] c:x[] ldc work:x[] info',
  (call) => {
    const { m, n } = call.args;
    const product = checkProduct(call);
    const { side, lower, order } = product;
    call.leading('ldc', m, 'm');
    call.fixedWork('work', call.width * (side === 'left' ? n : m));
    return runProduct(call, product, call.packed('ap', order, lower, 'read', reflectorsPart(lower)));
  },
);
