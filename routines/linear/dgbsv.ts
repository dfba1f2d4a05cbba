import { family } from '../call/family.js';
import { checkLeading } from './checks.js';
import { bandLuFactors, checkFactoredBand } from './kinds/band.js';
import { factorAndSolve } from './tasks/solving.js';

/**
 * Solves A·X = B for a band matrix A, by Gaussian elimination with partial pivoting.
 *
 * @param n - Order of A.
 * @param kl - Diagonals of A below the main one.
 * @param ku - Diagonals of A above the main one.
 * @param nrhs - Columns of B.
 * @param ab - A, with A(i, j) in row kl + ku + 1 + i − j of column j, counted from 1; the first kl rows and the unused
 *   corners are not read. Gets U, with kl + ku diagonals above its main one, in the rows up to kl + ku + 1, and the
 *   multipliers below them.
 * @param ldab - At least 2·kl + ku + 1.
 * @param ipiv - Gets P in n entries: step i exchanged rows i and ipiv(i), counted from 1.
 * @param b - The n×nrhs matrix B. Gets X, unless A is singular.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if U(i, i) is exactly zero, so that A is singular.
 * @returns `info`.
 */
export const [sgbsv, dgbsv, cgbsv, zgbsv] = family(
  'sgbsv dgbsv cgbsv zgbsv',
  'n kl ku nrhs ab:x[] ldab ipiv:i[] b:x[] ldb info',
  (call) => {
    call.sizes('n', 'kl', 'ku', 'nrhs');
    checkFactoredBand(call, 'ldab');
    checkLeading(call, 'ldb');
    return factorAndSolve(call, bandLuFactors(call, 'ab', 'update'));
  },
);
