import { family } from '../call/family.js';
import { getrf } from '../contracts/linear-systems.js';

/**
 * Computes the factorization A = P·L·U of a m×n matrix, by recursive Gaussian elimination with partial pivoting.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. Gets U on and above the diagonal, and L below it; L's diagonal of ones is not stored.
 * @param lda - At least max(1, m).
 * @param ipiv - Gets P in min(m, n) entries: step i exchanged rows i and ipiv(i), counted from 1.
 * @param info - Gets 0, or −i if argument i was refused, or i if U(i, i) is the first pivot that is exactly zero. The
 *   factorization is then complete, but U is singular.
 * @returns `info`.
 */
export const [sgetrf, dgetrf, cgetrf, zgetrf] = family(
  'sgetrf dgetrf cgetrf zgetrf',
  'm n a:x[] lda ipiv:i[] info',
  getrf,
);
