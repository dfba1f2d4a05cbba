import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { choleskyFactor } from './kinds/definite.js';
import { solveFactored } from './tasks/solving.js';

/**
 * Solves A·X = B with the Cholesky factor from `dpotrf`.
 *
 * @param uplo - `'U'` or `'L'`, as it was for `dpotrf`.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - The factor. Not changed. A zero pivot is refused.
 * @param lda - At least max(1, n).
 * @param b - The n×nrhs matrix B. Gets X.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [spotrs, dpotrs, cpotrs, zpotrs] = family(
  'spotrs dpotrs cpotrs zpotrs',
  'uplo:UL n nrhs a:x[] lda b:x[] ldb info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'lda', 'ldb');
    return solveFactored(call, choleskyFactor(call, 'a', lower, 'read'));
  },
);
