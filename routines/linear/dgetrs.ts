import { family } from '../call/family.js';
import { checkLeading } from './checks.js';
import { luFactors } from './kinds/general.js';
import { solveFactored } from './tasks/solving.js';

/**
 * Solves A·X = B, or a transposed system, with the factors from `dgetrf`.
 *
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - L and U. Not changed. A zero pivot is refused.
 * @param lda - At least max(1, n).
 * @param ipiv - The n row exchanges from `dgetrf`. Entry i is from i to n.
 * @param b - The n×nrhs matrix B. Gets X.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgetrs, dgetrs, cgetrs, zgetrs] = family(
  'sgetrs dgetrs cgetrs zgetrs',
  'trans:NTC n nrhs a:x[] lda ipiv:i[] b:x[] ldb info',
  (call) => {
    const trans = call.option('trans', 'NTC');
    call.sizes('n', 'nrhs');
    checkLeading(call, 'lda', 'ldb');
    return solveFactored(call, luFactors(call, 'a', 'read'), trans);
  },
);
