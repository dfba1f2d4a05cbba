import { family } from '../call/family.js';
import { checkWork } from './checks.js';
import { bandLuFactors, checkFactoredBand } from './kinds/band.js';
import { checkAnorm, estimateCondition } from './tasks/condition.js';

/**
 * Estimates the reciprocal condition number of a band matrix, from the factors of `dgbtrf`, by the method of Hager and
 * Higham.
 *
 * @param norm - `'1'` or `'O'` for the 1-norm, `'I'` for the ∞-norm.
 * @param n - Order of A.
 * @param kl - Diagonals of A below the main one.
 * @param ku - Diagonals of A above the main one.
 * @param ab - The factors. Not changed.
 * @param ldab - At least 2·kl + ku + 1.
 * @param ipiv - The n row exchanges from `dgbtrf`. Entry i is from i to min(n, i + kl).
 * @param anorm - That norm of A, before it was factored.
 * @param rcond - Gets 1 / (‖A‖·‖A⁻¹‖), or 0 if a pivot is zero. The estimate may be too large, but seldom by more than
 *   a factor of 3.
 * @param work - Workspace of 3n real entries, or 2n complex ones.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgbcon, dgbcon, cgbcon, zgbcon] = family(
  'sgbcon dgbcon cgbcon zgbcon',
  'norm:1OI n kl ku ab:x[] ldab ipiv:i[] anorm:r rcond:r[1] work:x[] -iwork:i[] +rwork:r[] info',
  (call) => {
    const norm = call.option('norm', '1OI');
    call.sizes('n', 'kl', 'ku');
    checkFactoredBand(call, 'ldab');
    checkAnorm(call);
    checkWork(call, { real: 3, complex: 2 });
    return estimateCondition(call, bandLuFactors(call, 'ab', 'read'), norm);
  },
);
