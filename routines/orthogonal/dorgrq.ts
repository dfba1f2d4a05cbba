import { family } from '../call/family.js';
import { formQ } from './forms.js';

/**
 * Forms the last m rows of the orthogonal Q = H(1)·…·H(k) that `dgerqf` stored.
 *
 * @param m - Rows to form.
 * @param n - Columns of Q, at least m.
 * @param k - Reflectors, at most m.
 * @param a - The reflectors, in the last k rows, as `dgerqf` left them. Gets the m×n matrix Q.
 * @param lda - At least max(1, m).
 * @param tau - The k factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, m), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sorgrq, dorgrq, cungrq, zungrq] = family(
  'sorgrq dorgrq cungrq zungrq',
  'm n k a:x[] lda tau:x[] work:x[] lwork info',
  (call) => formQ(call, 'RQ'),
);
