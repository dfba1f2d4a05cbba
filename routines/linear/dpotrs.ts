import { family } from '../call/family.js';
import { potrs } from '../contracts/linear-systems.js';

/**
 * Solves A·X = B with the Cholesky factor from `dpotrf`.
 *
 * @param uplo - `'U'` if A = Uᵀ·U, `'L'` if A = L·Lᵀ.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - U or L, in its triangle. Not changed. A zero on its diagonal is refused.
 * @param lda - At least max(1, n).
 * @param b - The n×nrhs matrix B. Gets X.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [spotrs, dpotrs, cpotrs, zpotrs] = family(
  'spotrs dpotrs cpotrs zpotrs',
  'uplo:UL n nrhs a:x[] lda b:x[] ldb info',
  potrs,
);
