import { family } from '../call/family.js';
import { checkLeading } from './checks.js';
import { bandLuFactors, checkFactoredBand } from './kinds/band.js';
import { solveFactored } from './tasks/solving.js';

/**
 * Solves A·X = B, or a transposed system, for a band matrix, with the factors from `dgbtrf`.
 *
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param n - Order of A.
 * @param kl - Diagonals of A below the main one.
 * @param ku - Diagonals of A above the main one.
 * @param nrhs - Columns of B.
 * @param ab - The factors. Not changed. A zero pivot is refused.
 * @param ldab - At least 2·kl + ku + 1.
 * @param ipiv - The n row exchanges from `dgbtrf`. Entry i is from i to min(n, i + kl).
 * @param b - The n×nrhs matrix B. Gets X.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgbtrs, dgbtrs, cgbtrs, zgbtrs] = family(
  'sgbtrs dgbtrs cgbtrs zgbtrs',
  'trans:NTC n kl ku nrhs ab:x[] ldab ipiv:i[] b:x[] ldb info',
  (call) => {
    const trans = call.option('trans', 'NTC');
    call.sizes('n', 'kl', 'ku', 'nrhs');
    checkFactoredBand(call, 'ldab');
    checkLeading(call, 'ldb');
    return solveFactored(call, bandLuFactors(call, 'ab', 'read'), trans);
  },
);
