import { family } from '../call/family.js';
import { checkLeading } from './checks.js';
import { findDiagonalScales } from './tasks/scaling.js';

/**
 * Finds the s that gives diag(s)·A·diag(s) ones on its diagonal, for a symmetric or Hermitian positive definite A. By a
 * theorem of van der Sluis, no such scaling gives a condition number more than n times smaller.
 *
 * @param n - Order of A.
 * @param a - A. Only the diagonal counts. Not changed.
 * @param lda - At least max(1, n).
 * @param s - Gets the n factors 1 / √A(i, i).
 * @param scond - Gets the least of s over the greatest. From 0.1 up, scaling gains little, unless `amax` is near
 *   overflow or underflow.
 * @param amax - Gets the largest entry of the diagonal.
 * @param info - Gets 0, or −i if argument i was refused, or i if A(i, i) is the first entry of the diagonal that is not
 *   positive.
 * @returns `info`.
 */
export const [spoequ, dpoequ, cpoequ, zpoequ] = family(
  'spoequ dpoequ cpoequ zpoequ',
  'n a:x[] lda s:r[] scond:r[1] amax:r[1] info',
  (call) => {
    call.sizes('n');
    checkLeading(call, 'lda');
    return findDiagonalScales(call, 'a');
  },
);
