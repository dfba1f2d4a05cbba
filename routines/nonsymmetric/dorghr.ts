import { family } from '../call/family.js';
import { orghr } from '../contracts/nonsymmetric.js';

/**
 * Forms the orthogonal Q of the Hessenberg reduction that `dgehrd` stored.
 *
 * @param n - The order of Q.
 * @param ilo - As given to `dgehrd`.
 * @param ihi - As given to `dgehrd`.
 * @param a - The reflectors, below the subdiagonal. Gets Q.
 * @param lda - At least max(1, n).
 * @param tau - The n − 1 factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, ihi − ilo), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sorghr, dorghr, cunghr, zunghr] = family(
  'sorghr dorghr cunghr zunghr',
  'n ilo ihi a:x[] lda tau:x[] work:x[] lwork info',
  orghr,
);
