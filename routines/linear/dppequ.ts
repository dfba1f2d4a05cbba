import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { findDiagonalScales } from './tasks/scaling.js';

/**
 * Finds the s that gives diag(s)·A·diag(s) ones on its diagonal, for a symmetric or Hermitian positive definite A in
 * packed storage. By a theorem of van der Sluis, no such scaling gives a condition number more than n times smaller.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored.
 * @param n - Order of A.
 * @param ap - The triangle of A, packed by columns in n·(n + 1)/2 entries. Only the diagonal counts. Not changed.
 * @param s - Gets the n factors 1 / √A(i, i).
 * @param scond - Gets the least of s over the greatest. From 0.1 up, scaling gains little, unless `amax` is near
 *   overflow or underflow.
 * @param amax - Gets the largest entry of the diagonal.
 * @param info - Gets 0, or −i if argument i was refused, or i if A(i, i) is the first entry of the diagonal that is not
 *   positive.
 * @returns `info`.
 */
export const [sppequ, dppequ, cppequ, zppequ] = family(
  'sppequ dppequ cppequ zppequ',
  'uplo:UL n ap:x[] s:r[] scond:r[1] amax:r[1] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n');
    return findDiagonalScales(call, 'ap', lower);
  },
);
