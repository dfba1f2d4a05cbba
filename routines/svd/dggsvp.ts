import { family } from '../call/family.js';
import { reduce } from './dggsvp3.js';

/**
 * Reduces a pair to triangular form, under the old name. It is `dggsvp3`, which see, with a workspace of fixed size.
 *
 * @param jobu - `'U'` computes U; `'N'` does not.
 * @param jobv - `'V'` computes V; `'N'` does not.
 * @param jobq - `'Q'` computes Q; `'N'` does not.
 * @param m - Rows of A.
 * @param p - Rows of B.
 * @param n - Columns of A and B.
 * @param a - A. Gets Uᵀ·A·Q.
 * @param lda - At least max(1, m).
 * @param b - B. Gets Vᵀ·B·Q.
 * @param ldb - At least max(1, p).
 * @param tola - A pivot of A no larger than this is zero. Usually max(m, n)·‖A‖·ε.
 * @param tolb - The same for B. Usually max(p, n)·‖B‖·ε.
 * @param k - Gets k.
 * @param l - Gets l.
 * @param u - Gets U, of order m, if wanted.
 * @param ldu - At least max(1, m) if U is wanted, else 1.
 * @param v - Gets V, of order p, if wanted.
 * @param ldv - At least max(1, p) if V is wanted, else 1.
 * @param q - Gets Q, of order n, if wanted.
 * @param ldq - At least max(1, n) if Q is wanted, else 1.
 * @param iwork - Workspace of n entries.
 * @param rwork - Real workspace of 2n entries.
 * @param tau - Workspace of n entries.
 * @param work - Workspace of max(3n, m, p) entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sggsvp, dggsvp, cggsvp, zggsvp] = family(
  'sggsvp dggsvp cggsvp zggsvp',
  `jobu:UN jobv:VN jobq:QN m p n a:x[] lda b:x[] ldb tola:r tolb:r k:i[1] l:i[1] u:x[] ldu v:x[] ldv q:x[] ldq
   iwork:i[] +rwork:r[] tau:x[] work:x[] info`,
  reduce,
);
