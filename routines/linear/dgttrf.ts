import { family } from '../call/family.js';
import { tridiagonalLuFactors } from './kinds/tridiagonal.js';
import { factor } from './tasks/solving.js';

/**
 * Computes the LU factorization of a tridiagonal matrix, with partial pivoting.
 *
 * @param n - Order of A.
 * @param dl - The n − 1 entries below the diagonal. Gets the multipliers.
 * @param d - The n entries of the diagonal. Gets U's.
 * @param du - The n − 1 entries above the diagonal. Gets U's.
 * @param du2 - Gets the n − 2 entries of U's second diagonal above the main one.
 * @param ipiv - Gets P in n entries: step i exchanged rows i and ipiv(i), counted from 1.
 * @param info - Gets 0, or −i if argument i was refused, or i if U(i, i) is the first pivot that is exactly zero. The
 *   factorization is then complete, but U is singular.
 * @returns `info`.
 */
export const [sgttrf, dgttrf, cgttrf, zgttrf] = family(
  'sgttrf dgttrf cgttrf zgttrf',
  'n dl:x[] d:x[] du:x[] du2:x[] ipiv:i[] info',
  (call) => {
    call.sizes('n');
    return factor(call, tridiagonalLuFactors(call, ['dl', 'd', 'du'], 'update'));
  },
);
