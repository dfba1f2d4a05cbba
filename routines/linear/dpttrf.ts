import { family } from '../call/family.js';
import { definiteTridiagonal } from './kinds/definite-tridiagonal.js';
import { factor } from './tasks/solving.js';

/**
 * Computes the factorization L·D·Lᴴ of a symmetric or Hermitian positive definite tridiagonal A, with L unit bidiagonal
 * and D diagonal.
 *
 * @param n - Order of A.
 * @param d - The n entries of the diagonal, which are real. Gets D's.
 * @param e - The n − 1 entries below the diagonal. Gets L's, of A = L·D·Lᴴ.
 * @param info - Gets 0, or −i if argument i was refused, or i if the leading minor of order i is not positive, so that
 *   A is not positive definite.
 * @returns `info`.
 */
export const [spttrf, dpttrf, cpttrf, zpttrf] = family('spttrf dpttrf cpttrf zpttrf', 'n d:r[] e:x[] info', (call) => {
  call.sizes('n');
  return factor(call, definiteTridiagonal(call, ['d', 'e'], 'update'));
});
