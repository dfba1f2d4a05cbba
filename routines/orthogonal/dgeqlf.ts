import { family } from '../call/family.js';
import { factor } from './forms.js';

/**
 * Computes the QL factorization A = Q·L of an m×n matrix by blocked Householder reflectors.
 *
 * Q = H(k)·…·H(1), with k = min(m, n) and H(i) = I − tau(i)·v·vᵀ, where v ends with a one and k − i zeros.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Gets L on and below the diagonal that ends in its last entry, and the rest of each v above it.
 * @param lda - At least max(1, m).
 * @param tau - Gets the min(m, n) factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least n; 1 if A is empty, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgeqlf, dgeqlf, cgeqlf, zgeqlf] = family(
  'sgeqlf dgeqlf cgeqlf zgeqlf',
  'm n a:x[] lda tau:x[] work:x[] lwork info',
  (call) => factor(call, 'QL'),
);
