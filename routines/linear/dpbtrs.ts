import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { choleskyFactor } from './kinds/definite.js';
import { checkHalfBand } from './kinds/half.js';
import { solveFactored } from './tasks/solving.js';

/**
 * Solves A·X = B with the Cholesky factor from `dpbtrf`.
 *
 * @param uplo - `'U'` or `'L'`, as it was for `dpbtrf`.
 * @param n - Order of A.
 * @param kd - Diagonals of A on the stored side of the main one.
 * @param nrhs - Columns of B.
 * @param ab - The factor. Not changed. A zero pivot is refused.
 * @param ldab - At least kd + 1.
 * @param b - The n×nrhs matrix B. Gets X.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [spbtrs, dpbtrs, cpbtrs, zpbtrs] = family(
  'spbtrs dpbtrs cpbtrs zpbtrs',
  'uplo:UL n kd nrhs ab:x[] ldab b:x[] ldb info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'kd', 'nrhs');
    checkHalfBand(call, 'ldab');
    checkLeading(call, 'ldb');
    return solveFactored(call, choleskyFactor(call, 'ab', lower, 'read'));
  },
);
