import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkWork } from './checks.js';
import { choleskyFactor } from './kinds/definite.js';
import { checkHalfBand } from './kinds/half.js';
import { checkAnorm, estimateCondition } from './tasks/condition.js';

/**
 * Estimates the reciprocal condition number of a symmetric or Hermitian positive definite A in band storage, from the
 * factor of `dpbtrf`, by the method of Hager and Higham.
 *
 * @param uplo - `'U'` or `'L'`, as it was for `dpbtrf`.
 * @param n - Order of A.
 * @param kd - Diagonals of A on the stored side of the main one.
 * @param ab - The factor. Not changed.
 * @param ldab - At least kd + 1.
 * @param anorm - ‖A‖₁, of the matrix before it was factored.
 * @param rcond - Gets 1 / (‖A‖·‖A⁻¹‖), or 0 if a pivot is zero. The estimate may be too large, but seldom by more than
 *   a factor of 3.
 * @param work - Workspace of 3n real entries, or 2n complex ones.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [spbcon, dpbcon, cpbcon, zpbcon] = family(
  'spbcon dpbcon cpbcon zpbcon',
  'uplo:UL n kd ab:x[] ldab anorm:r rcond:r[1] work:x[] -iwork:i[] +rwork:r[] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'kd');
    checkHalfBand(call, 'ldab');
    checkAnorm(call);
    checkWork(call, { real: 3, complex: 2 });
    return estimateCondition(call, choleskyFactor(call, 'ab', lower, 'read'));
  },
);
