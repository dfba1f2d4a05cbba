import { family } from '../call/family.js';
import { orgtr } from '../contracts/tridiagonal.js';

/**
 * Forms the orthogonal Q that `dsytrd` stored.
 *
 * @param uplo - As it was given to `dsytrd`.
 * @param n - Order of Q.
 * @param a - The reflectors. Gets Q.
 * @param lda - At least max(1, n).
 * @param tau - The n − 1 factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n − 1), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sorgtr, dorgtr, cungtr, zungtr] = family(
  'sorgtr dorgtr cungtr zungtr',
  'uplo:UL n a:x[] lda tau:x[] work:x[] lwork info',
  orgtr,
);
