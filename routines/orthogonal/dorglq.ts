import { family } from '../call/family.js';
import { formQ } from './forms.js';

/**
 * Forms the first m rows of the orthogonal Q = H(k)·…·H(1) of an LQ factorization.
 *
 * @param m - Rows to form.
 * @param n - Columns of Q, at least m.
 * @param k - Reflectors, at most m.
 * @param a - The reflectors, right of the diagonal of the first k rows. Gets the m×n matrix Q.
 * @param lda - At least max(1, m).
 * @param tau - The k factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, m), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sorglq, dorglq, cunglq, zunglq] = family(
  'sorglq dorglq cunglq zunglq',
  'm n k a:x[] lda tau:x[] work:x[] lwork info',
  (call) => formQ(call, 'LQ'),
);
