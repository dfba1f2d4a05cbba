import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { choleskyFactor } from './kinds/definite.js';
import { checkHalfBand } from './kinds/half.js';
import { factorAndSolve } from './tasks/solving.js';

/**
 * Solves A·X = B for a symmetric or Hermitian positive definite A in band storage, by the Cholesky factorization.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param kd - Diagonals of A on the stored side of the main one.
 * @param nrhs - Columns of B.
 * @param ab - A, with A(i, j) in column j and, counted from 1, in row kd + 1 + i − j for `'U'` or row 1 + i − j for
 *   `'L'`. The unused corner is not read. Gets U or L of A = Uᴴ·U = L·Lᴴ, in the same places.
 * @param ldab - At least kd + 1.
 * @param b - The n×nrhs matrix B. Gets X, if A is positive definite.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if the leading minor of order i is not positive, so that
 *   A is not positive definite.
 * @returns `info`.
 */
export const [spbsv, dpbsv, cpbsv, zpbsv] = family(
  'spbsv dpbsv cpbsv zpbsv',
  'uplo:UL n kd nrhs ab:x[] ldab b:x[] ldb info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'kd', 'nrhs');
    checkHalfBand(call, 'ldab');
    checkLeading(call, 'ldb');
    return factorAndSolve(call, choleskyFactor(call, 'ab', lower, 'update'));
  },
);
