import { family } from '../call/family.js';
import { bandLuFactors, checkFactoredBand } from './kinds/band.js';
import { factor } from './tasks/solving.js';

/**
 * Computes the LU factorization of an m×n band matrix with partial pivoting, after Martin and Wilkinson.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param kl - Diagonals of A below the main one.
 * @param ku - Diagonals of A above the main one.
 * @param ab - A, with A(i, j) in row kl + ku + 1 + i − j of column j, counted from 1; the first kl rows and the unused
 *   corners are not read. Gets U, with kl + ku diagonals above its main one, in the rows up to kl + ku + 1, and the
 *   multipliers below them.
 * @param ldab - At least 2·kl + ku + 1.
 * @param ipiv - Gets P in min(m, n) entries: step i exchanged rows i and ipiv(i), counted from 1.
 * @param info - Gets 0, or −i if argument i was refused, or i if U(i, i) is the first pivot that is exactly zero. The
 *   factorization is then complete, but U is singular.
 * @returns `info`.
 */
export const [sgbtrf, dgbtrf, cgbtrf, zgbtrf] = family(
  'sgbtrf dgbtrf cgbtrf zgbtrf',
  'm n kl ku ab:x[] ldab ipiv:i[] info',
  (call) => {
    call.sizes('m', 'n', 'kl', 'ku');
    checkFactoredBand(call, 'ldab');
    return factor(call, bandLuFactors(call, 'ab', 'update', call.args.m));
  },
);
