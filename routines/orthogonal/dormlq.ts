import { family } from '../call/family.js';
import { multiplyByQ } from './forms.js';

/**
 * Multiplies an m×n matrix C by the orthogonal Q that `dgelqf` stored.
 *
 * @param side - `'L'` multiplies on the left, where Q has order m; `'R'` on the right, where it has order n.
 * @param trans - `'N'` multiplies by Q, `'T'` by Qᵀ.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Reflectors, at most the order of Q.
 * @param a - The reflectors, right of the diagonal of k rows. Not changed.
 * @param lda - At least max(1, k).
 * @param tau - The k factors of the reflectors.
 * @param c - C. Gets the product.
 * @param ldc - At least max(1, m).
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n) on the left and max(1, m) on the right, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sormlq, dormlq, cunmlq, zunmlq] = family(
  'sormlq dormlq cunmlq zunmlq',
  'side:LR -trans:NT +trans:NC m n k a:x[] lda tau:x[] c:x[] ldc work:x[] lwork info',
  (call) => multiplyByQ(call, 'LQ'),
);
