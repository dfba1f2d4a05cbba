import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { indefiniteFactors } from './kinds/indefinite.js';
import { factorAndSolve } from './tasks/solving.js';

/**
 * Solves A·X = B for an indefinite A, by Bunch and Kaufman's diagonal pivoting.
 *
 * A is symmetric, also where it is complex, in the routines with sy in their names, and Hermitian in those with he.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - A, in that triangle. Gets the factors, as from `dsytrf`.
 * @param lda - At least max(1, n).
 * @param ipiv - Gets n interchanges and block orders, as from `dsytrf`.
 * @param b - The n×nrhs matrix B. Gets X, unless A is singular.
 * @param ldb - At least max(1, n).
 * @param work - Workspace of `lwork` entries. The first gets the best `lwork`.
 * @param lwork - At least 1, or −1 for a query.
 * @param info - Gets 0, or −i if argument i was refused, or i if D(i, i) is exactly zero, so that A is singular.
 * @returns `info`.
 */
export const [ssysv, dsysv, csysv, zsysv, chesv, zhesv] = family(
  'ssysv dsysv csysv zsysv chesv zhesv',
  'uplo:UL n nrhs a:x[] lda ipiv:i[] b:x[] ldb work:x[] lwork info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'lda', 'ldb');
    call.workspace('lwork', 1);
    if (call.answerQuery()) return 0;
    return factorAndSolve(call, indefiniteFactors(call, 'a', lower, 'update'));
  },
);
