import { family } from '../call/family.js';
import { checkLeading } from './checks.js';
import { tridiagonalLuFactors } from './kinds/tridiagonal.js';
import { solveFactored } from './tasks/solving.js';

/**
 * Solves A·X = B, or a transposed system, for a tridiagonal A, with the factors from `dgttrf`.
 *
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param dl - The n − 1 multipliers from `dgttrf`.
 * @param d - The n entries of the diagonal of U. A zero is refused.
 * @param du - The n − 1 entries above it.
 * @param du2 - The n − 2 entries above those.
 * @param ipiv - The n row exchanges from `dgttrf`. Entry i is i or i + 1, and the last is n.
 * @param b - The n×nrhs matrix B. Gets X.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgttrs, dgttrs, cgttrs, zgttrs] = family(
  'sgttrs dgttrs cgttrs zgttrs',
  'trans:NTC n nrhs dl:x[] d:x[] du:x[] du2:x[] ipiv:i[] b:x[] ldb info',
  (call) => {
    const trans = call.option('trans', 'NTC');
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb');
    return solveFactored(call, tridiagonalLuFactors(call, ['dl', 'd', 'du'], 'read'), trans);
  },
);
