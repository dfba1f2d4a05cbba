import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkWork } from './checks.js';
import { indefiniteFactors } from './kinds/indefinite.js';
import { checkAnorm, estimateCondition } from './tasks/condition.js';

/**
 * Estimates the reciprocal condition number of an indefinite A in packed storage, from the factors of `dsptrf`, by the
 * method of Hager and Higham.
 *
 * A is symmetric, also where it is complex, in the routines with sp in their names, and Hermitian in those with hp.
 *
 * @param uplo - `'U'` or `'L'`, as it was for `dsptrf`.
 * @param n - Order of A.
 * @param ap - The factors. Not changed.
 * @param ipiv - The n interchanges and block orders from `dsptrf`. Any that it could not have given are refused.
 * @param anorm - ‖A‖₁, of the matrix before it was factored.
 * @param rcond - Gets 1 / (‖A‖·‖A⁻¹‖), or 0 if a pivot is zero. The estimate may be too large, but seldom by more than
 *   a factor of 3.
 * @param work - Workspace of 2n entries.
 * @param iwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sspcon, dspcon, cspcon, zspcon, chpcon, zhpcon] = family(
  'sspcon dspcon cspcon zspcon chpcon zhpcon',
  'uplo:UL n ap:x[] ipiv:i[] anorm:r rcond:r[1] work:x[] -iwork:i[] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n');
    checkAnorm(call);
    checkWork(call, { real: 2, complex: 2 });
    return estimateCondition(call, indefiniteFactors(call, 'ap', lower, 'read'));
  },
);
