import { family } from '../call/family.js';
import { ggqrf } from '../contracts/generalized-qr.js';

/**
 * Computes the generalized QR factorization A = Q·R, B = Q·T·Z of matrices, with Q and Z orthogonal.
 *
 * It is a QR factorization of A, then an RQ factorization of Qᵀ·B. The RQ factorization is stored as LAPACK's `dgerqf`
 * does: its triangle ends in the last entry of the array, and each reflector lies left of it in a row.
 *
 * @param n - Rows of A and B.
 * @param m - Columns of A.
 * @param p - Columns of B.
 * @param a - A. Gets R and Q, as from `dgeqrf`.
 * @param lda - At least max(1, n).
 * @param taua - Gets the min(n, m) factors of Q's reflectors.
 * @param b - B. Gets T and Z.
 * @param ldb - At least max(1, n).
 * @param taub - Gets the min(n, p) factors of Z's reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n, m, p), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sggqrf, dggqrf, cggqrf, zggqrf] = family(
  'sggqrf dggqrf cggqrf zggqrf',
  'n m p a:x[] lda taua:x[] b:x[] ldb taub:x[] work:x[] lwork info',
  ggqrf,
);
