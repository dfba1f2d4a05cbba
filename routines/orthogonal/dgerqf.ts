import { family } from '../call/family.js';
import { factor } from './forms.js';

/**
 * Computes the RQ factorization A = R·Q of an m×n matrix by blocked Householder reflectors.
 *
 * Q = H(1)·…·H(k), with k = min(m, n) and H(i) = I − tau(i)·v·vᵀ, where v ends with a one and k − i zeros.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Gets R on and above the diagonal that ends in its last entry, and the rest of each v left of it.
 * @param lda - At least max(1, m).
 * @param tau - Gets the min(m, n) factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least m; 1 if A is empty, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgerqf, dgerqf, cgerqf, zgerqf] = family(
  'sgerqf dgerqf cgerqf zgerqf',
  'm n a:x[] lda tau:x[] work:x[] lwork info',
  (call) => factor(call, 'RQ'),
);
