import { family } from '../call/family.js';
import { factor } from './forms.js';

/**
 * Computes the QR factorization with a non-negative diagonal, A = Q·R, of an m×n matrix.
 *
 * Q is stored as by `dgeqrf`. If A has full column rank, these factors are unique.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Gets R on and above the diagonal, and the reflectors below it.
 * @param lda - At least max(1, m).
 * @param tau - Gets the min(m, n) factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least n; 1 if A is empty, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgeqrfp, dgeqrfp, cgeqrfp, zgeqrfp] = family(
  'sgeqrfp dgeqrfp cgeqrfp zgeqrfp',
  'm n a:x[] lda tau:x[] work:x[] lwork info',
  (call) => factor(call, 'QR', 'nonnegative'),
);
