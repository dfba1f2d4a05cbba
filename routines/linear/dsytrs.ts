import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { indefiniteFactors } from './kinds/indefinite.js';
import { solveFactored } from './tasks/solving.js';

/**
 * Solves A·X = B for an indefinite A, with the factors from `dsytrf`.
 *
 * A is symmetric, also where it is complex, in the routines with sy in their names, and Hermitian in those with he.
 *
 * @param uplo - `'U'` or `'L'`, as it was for `dsytrf`.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - The factors. Not changed. A zero pivot is refused.
 * @param lda - At least max(1, n).
 * @param ipiv - The n interchanges and block orders from `dsytrf`. Any that it could not have given are refused.
 * @param b - The n×nrhs matrix B. Gets X.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [ssytrs, dsytrs, csytrs, zsytrs, chetrs, zhetrs] = family(
  'ssytrs dsytrs csytrs zsytrs chetrs zhetrs',
  'uplo:UL n nrhs a:x[] lda ipiv:i[] b:x[] ldb info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'lda', 'ldb');
    return solveFactored(call, indefiniteFactors(call, 'a', lower, 'read'));
  },
);
