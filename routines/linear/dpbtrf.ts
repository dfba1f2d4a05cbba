import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { choleskyFactor } from './kinds/definite.js';
import { checkHalfBand } from './kinds/half.js';
import { factor } from './tasks/solving.js';

/**
 * Computes the Cholesky factorization of a symmetric or Hermitian positive definite A in band storage.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param kd - Diagonals of A on the stored side of the main one.
 * @param ab - A, with A(i, j) in column j and, counted from 1, in row kd + 1 + i − j for `'U'` or row 1 + i − j for
 *   `'L'`. The unused corner is not read. Gets U or L of A = Uᴴ·U = L·Lᴴ, in the same places.
 * @param ldab - At least kd + 1.
 * @param info - Gets 0, or −i if argument i was refused, or i if the leading minor of order i is not positive, so that
 *   A is not positive definite.
 * @returns `info`.
 */
export const [spbtrf, dpbtrf, cpbtrf, zpbtrf] = family(
  'spbtrf dpbtrf cpbtrf zpbtrf',
  'uplo:UL n kd ab:x[] ldab info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'kd');
    checkHalfBand(call, 'ldab');
    return factor(call, choleskyFactor(call, 'ab', lower, 'update'));
  },
);
