import { family } from '../call/family.js';
import { checkLeading, checkWork } from './checks.js';
import { bandLuFactors, bandMatrix, checkBand, checkFactoredBand } from './kinds/band.js';
import { refineSolutions } from './tasks/refinement.js';

/**
 * Improves solutions of A·X = B by iterative refinement, for a band matrix A, and bounds their errors as Arioli, Demmel
 * and Duff do.
 *
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param n - Order of A.
 * @param kl - Diagonals of A below the main one.
 * @param ku - Diagonals of A above the main one.
 * @param nrhs - Columns of B.
 * @param ab - A, with A(i, j) in row ku + 1 + i − j of column j, counted from 1. The unused corners are not read. Not
 *   changed.
 * @param ldab - At least kl + ku + 1.
 * @param afb - The factors from `dgbtrf`. Not changed. A zero pivot is refused.
 * @param ldafb - At least 2·kl + ku + 1.
 * @param ipiv - The n row exchanges from `dgbtrf`. Entry i is from i to min(n, i + kl).
 * @param b - The n×nrhs matrix B. Not changed.
 * @param ldb - At least max(1, n).
 * @param x - A solution X. Gets the refined one.
 * @param ldx - At least max(1, n).
 * @param ferr - Gets, for each column x of X, an estimated bound on its largest error over its largest entry.
 * @param berr - Gets, for each column x of X, the least relative change in the entries of A and b that makes x exact.
 * @param work - Workspace of 3n real entries, or 2n complex ones.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgbrfs, dgbrfs, cgbrfs, zgbrfs] = family(
  'sgbrfs dgbrfs cgbrfs zgbrfs',
  `trans:NTC n kl ku nrhs ab:x[] ldab afb:x[] ldafb ipiv:i[] b:x[] ldb x:x[] ldx
   ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info`,
  (call) => {
    const trans = call.option('trans', 'NTC');
    call.sizes('n', 'kl', 'ku', 'nrhs');
    checkBand(call, 'ldab');
    checkFactoredBand(call, 'ldafb');
    checkLeading(call, 'ldb', 'ldx');
    checkWork(call, { real: 3, complex: 2 });
    return refineSolutions(call, bandMatrix(call, 'ab', 'read'), bandLuFactors(call, 'afb', 'read'), trans);
  },
);
