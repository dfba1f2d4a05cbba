import { family } from '../call/family.js';
import { formQ } from './forms.js';

/**
 * Forms the first n columns of the orthogonal Q = H(1)·…·H(k) that `dgeqrf` or `dgeqp3` stored.
 *
 * @param m - Rows of Q.
 * @param n - Columns to form, at most m.
 * @param k - Reflectors, at most n.
 * @param a - The reflectors, below the diagonal of the first k columns. Gets the m×n matrix Q.
 * @param lda - At least max(1, m).
 * @param tau - The k factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sorgqr, dorgqr, cungqr, zungqr] = family(
  'sorgqr dorgqr cungqr zungqr',
  'm n k a:x[] lda tau:x[] work:x[] lwork info',
  (call) => formQ(call, 'QR'),
);
