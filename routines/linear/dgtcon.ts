import { family } from '../call/family.js';
import { checkWork } from './checks.js';
import { tridiagonalLuFactors } from './kinds/tridiagonal.js';
import { checkAnorm, estimateCondition } from './tasks/condition.js';

/**
 * Estimates the reciprocal condition number of a tridiagonal matrix, from the factors of `dgttrf`, by the method of
 * Hager and Higham.
 *
 * @param norm - `'1'` or `'O'` for the 1-norm, `'I'` for the ∞-norm.
 * @param n - Order of A.
 * @param dl - The n − 1 multipliers from `dgttrf`.
 * @param d - The n entries of the diagonal of U.
 * @param du - The n − 1 entries above it.
 * @param du2 - The n − 2 entries above those.
 * @param ipiv - The n row exchanges from `dgttrf`. Entry i is i or i + 1, and the last is n.
 * @param anorm - That norm of A, before it was factored.
 * @param rcond - Gets 1 / (‖A‖·‖A⁻¹‖), or 0 if a pivot is zero. The estimate may be too large, but seldom by more than
 *   a factor of 3.
 * @param work - Workspace of 2n entries.
 * @param iwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgtcon, dgtcon, cgtcon, zgtcon] = family(
  'sgtcon dgtcon cgtcon zgtcon',
  'norm:1OI n dl:x[] d:x[] du:x[] du2:x[] ipiv:i[] anorm:r rcond:r[1] work:x[] -iwork:i[] info',
  (call) => {
    const norm = call.option('norm', '1OI');
    call.sizes('n');
    checkAnorm(call);
    checkWork(call, { real: 2, complex: 2 });
    return estimateCondition(call, tridiagonalLuFactors(call, ['dl', 'd', 'du'], 'read'), norm);
  },
);
