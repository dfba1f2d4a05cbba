import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkHalfBand } from './kinds/half.js';
import { findDiagonalScales } from './tasks/scaling.js';

/**
 * Finds the s that gives diag(s)·A·diag(s) ones on its diagonal, for a symmetric or Hermitian positive definite A in
 * band storage. By a theorem of van der Sluis, no such scaling gives a condition number more than n times smaller.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored.
 * @param n - Order of A.
 * @param kd - Diagonals of A on the stored side of the main one.
 * @param ab - A, with A(i, j) in column j and, counted from 1, in row kd + 1 + i − j for `'U'` or row 1 + i − j for
 *   `'L'`. The unused corner is not read. Only the diagonal counts. Not changed.
 * @param ldab - At least kd + 1.
 * @param s - Gets the n factors 1 / √A(i, i).
 * @param scond - Gets the least of s over the greatest. From 0.1 up, scaling gains little, unless `amax` is near
 *   overflow or underflow.
 * @param amax - Gets the largest entry of the diagonal.
 * @param info - Gets 0, or −i if argument i was refused, or i if A(i, i) is the first entry of the diagonal that is not
 *   positive.
 * @returns `info`.
 */
export const [spbequ, dpbequ, cpbequ, zpbequ] = family(
  'spbequ dpbequ cpbequ zpbequ',
  'uplo:UL n kd ab:x[] ldab s:r[] scond:r[1] amax:r[1] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'kd');
    checkHalfBand(call, 'ldab');
    return findDiagonalScales(call, 'ab', lower);
  },
);
