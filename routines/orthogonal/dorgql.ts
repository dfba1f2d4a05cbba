import { family } from '../call/family.js';
import { formQ } from './forms.js';

/**
 * Forms the last n columns of the orthogonal Q = H(k)·…·H(1) that `dgeqlf` stored.
 *
 * @param m - Rows of Q.
 * @param n - Columns to form, at most m.
 * @param k - Reflectors, at most n.
 * @param a - The reflectors, in the last k columns, as `dgeqlf` left them. Gets the m×n matrix Q.
 * @param lda - At least max(1, m).
 * @param tau - The k factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sorgql, dorgql, cungql, zungql] = family(
  'sorgql dorgql cungql zungql',
  'm n k a:x[] lda tau:x[] work:x[] lwork info',
  (call) => formQ(call, 'QL'),
);
