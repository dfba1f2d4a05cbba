import { family } from '../call/family.js';
import { checkWork } from './checks.js';
import { definiteTridiagonal } from './kinds/definite-tridiagonal.js';
import { checkAnorm, estimateCondition } from './tasks/condition.js';

/**
 * Computes the reciprocal condition number of a symmetric or Hermitian positive definite tridiagonal A, from the
 * factors of `dpttrf`, by Higham's method, which is no mere estimate.
 *
 * @param n - Order of A.
 * @param d - The n entries of D.
 * @param e - The n − 1 entries beside the diagonal of the bidiagonal factor.
 * @param anorm - ‖A‖₁, of the matrix before it was factored.
 * @param rcond - Gets 1 / (‖A‖₁·‖A⁻¹‖₁), or 0 if an entry of D is not positive.
 * @param work - Workspace of n entries.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sptcon, dptcon, cptcon, zptcon] = family(
  'sptcon dptcon cptcon zptcon',
  'n d:r[] e:x[] anorm:r rcond:r[1] -work:r[] +rwork:r[] info',
  (call) => {
    call.sizes('n');
    checkAnorm(call);
    checkWork(call, { real: 1 });
    return estimateCondition(call, definiteTridiagonal(call, ['d', 'e'], 'read'));
  },
);
