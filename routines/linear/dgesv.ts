import { family } from '../call/family.js';
import { gesv } from '../contracts/linear-systems.js';

/**
 * Solves A·X = B for a square A, by Gaussian elimination with partial pivoting.
 *
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - A. Gets L and U of A = P·L·U, as from `dgetrf`.
 * @param lda - At least max(1, n).
 * @param ipiv - Gets P in n entries: step i exchanged rows i and ipiv(i), counted from 1.
 * @param b - The n×nrhs matrix B. Gets X, unless A is singular.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if U(i, i) is exactly zero, so that A is singular.
 * @returns `info`.
 */
export const [sgesv, dgesv, cgesv, zgesv] = family(
  'sgesv dgesv cgesv zgesv',
  'n nrhs a:x[] lda ipiv:i[] b:x[] ldb info',
  gesv,
);
