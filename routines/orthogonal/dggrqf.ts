import { family } from '../call/family.js';
import { ggrqf } from '../contracts/generalized-qr.js';

/**
 * Computes the generalized RQ factorization A = R·Q, B = Z·T·Q of matrices, with Q and Z orthogonal.
 *
 * It is an RQ factorization of A, then a QR factorization of B·Qᵀ. The RQ factorization is stored as LAPACK's `dgerqf`
 * does: its triangle ends in the last entry of the array, and each reflector lies left of it in a row.
 *
 * @param m - Rows of A.
 * @param p - Rows of B.
 * @param n - Columns of A and B.
 * @param a - A. Gets R and Q.
 * @param lda - At least max(1, m).
 * @param taua - Gets the min(m, n) factors of Q's reflectors.
 * @param b - B. Gets T and Z, as from `dgeqrf`.
 * @param ldb - At least max(1, p).
 * @param taub - Gets the min(p, n) factors of Z's reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, m, p, n), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sggrqf, dggrqf, cggrqf, zggrqf] = family(
  'sggrqf dggrqf cggrqf zggrqf',
  'm p n a:x[] lda taua:x[] b:x[] ldb taub:x[] work:x[] lwork info',
  ggrqf,
);
