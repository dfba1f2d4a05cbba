import { family } from '../call/family.js';
import { factor } from './forms.js';

/**
 * Computes the QR factorization A = Q·R of an m×n matrix by blocked Householder reflectors.
 *
 * Q = H(1)·H(2)·…·H(k), with k = min(m, n) and H(i) = I − tau(i)·v·vᵀ, where v starts with i − 1 zeros and a one.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Gets R on and above the diagonal, and the rest of each v below it.
 * @param lda - At least max(1, m).
 * @param tau - Gets the min(m, n) factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least n; 1 if A is empty, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgeqrf, dgeqrf, cgeqrf, zgeqrf] = family(
  'sgeqrf dgeqrf cgeqrf zgeqrf',
  'm n a:x[] lda tau:x[] work:x[] lwork info',
  (call) => factor(call, 'QR'),
);
