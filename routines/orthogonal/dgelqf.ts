import { family } from '../call/family.js';
import { factor } from './forms.js';

/**
 * Computes the LQ factorization A = L·Q of an m×n matrix by blocked Householder reflectors.
 *
 * Q = H(k)·…·H(1), with k = min(m, n) and H(i) = I − tau(i)·v·vᵀ, where v starts with i − 1 zeros and a one.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Gets L on and below the diagonal, and the rest of each v right of it.
 * @param lda - At least max(1, m).
 * @param tau - Gets the min(m, n) factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least m; 1 if A is empty, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgelqf, dgelqf, cgelqf, zgelqf] = family(
  'sgelqf dgelqf cgelqf zgelqf',
  'm n a:x[] lda tau:x[] work:x[] lwork info',
  (call) => factor(call, 'LQ'),
);
