import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { indefiniteFactors } from './kinds/indefinite.js';
import { solveFactored } from './tasks/solving.js';

/**
 * Solves A·X = B for an indefinite A in packed storage, with the factors from `dsptrf`.
 *
 * A is symmetric, also where it is complex, in the routines with sp in their names, and Hermitian in those with hp.
 *
 * @param uplo - `'U'` or `'L'`, as it was for `dsptrf`.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - The factors. Not changed. A zero pivot is refused.
 * @param ipiv - The n interchanges and block orders from `dsptrf`. Any that it could not have given are refused.
 * @param b - The n×nrhs matrix B. Gets X.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [ssptrs, dsptrs, csptrs, zsptrs, chptrs, zhptrs] = family(
  'ssptrs dsptrs csptrs zsptrs chptrs zhptrs',
  'uplo:UL n nrhs ap:x[] ipiv:i[] b:x[] ldb info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb');
    return solveFactored(call, indefiniteFactors(call, 'ap', lower, 'read'));
  },
);
