import { family } from '../call/family.js';
import { checkLeading, checkWork } from './checks.js';
import { luFactors } from './kinds/general.js';
import { checkAnorm, estimateCondition } from './tasks/condition.js';

/**
 * Estimates the reciprocal condition number of a square matrix, from the factors of `dgetrf`, by the method of Hager
 * and Higham.
 *
 * @param norm - `'1'` or `'O'` for the 1-norm, `'I'` for the ∞-norm.
 * @param n - Order of A.
 * @param a - L and U. Not changed.
 * @param lda - At least max(1, n).
 * @param anorm - That norm of A, before it was factored.
 * @param rcond - Gets 1 / (‖A‖·‖A⁻¹‖), or 0 if a pivot is zero. The estimate may be too large, but seldom by more than
 *   a factor of 3.
 * @param work - Workspace of 4n real entries, or 2n complex ones.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of 2n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgecon, dgecon, cgecon, zgecon] = family(
  'sgecon dgecon cgecon zgecon',
  'norm:1OI n a:x[] lda anorm:r rcond:r[1] work:x[] -iwork:i[] +rwork:r[] info',
  (call) => {
    const norm = call.option('norm', '1OI');
    call.sizes('n');
    checkLeading(call, 'lda');
    checkAnorm(call);
    checkWork(call, { real: 4, complex: 2, rwork: 2 });
    return estimateCondition(call, luFactors(call, 'a', 'read'), norm);
  },
);
