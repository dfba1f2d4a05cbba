import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { indefiniteFactors } from './kinds/indefinite.js';
import { factorAndSolve } from './tasks/solving.js';

/**
 * Solves A·X = B for an indefinite A in packed storage, by Bunch and Kaufman's diagonal pivoting.
 *
 * A is symmetric, also where it is complex, in the routines with sp in their names, and Hermitian in those with hp.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - The triangle of A, packed by columns in n·(n + 1)/2 entries. Gets the factors, as from `dsptrf`.
 * @param ipiv - Gets n interchanges and block orders, as from `dsptrf`.
 * @param b - The n×nrhs matrix B. Gets X, unless A is singular.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if D(i, i) is exactly zero, so that A is singular.
 * @returns `info`.
 */
export const [sspsv, dspsv, cspsv, zspsv, chpsv, zhpsv] = family(
  'sspsv dspsv cspsv zspsv chpsv zhpsv',
  'uplo:UL n nrhs ap:x[] ipiv:i[] b:x[] ldb info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb');
    return factorAndSolve(call, indefiniteFactors(call, 'ap', lower, 'update'));
  },
);
