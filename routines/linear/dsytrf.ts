import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { indefiniteFactors } from './kinds/indefinite.js';
import { factor } from './tasks/solving.js';

/**
 * Computes the factorization U·D·Uᵀ or L·D·Lᵀ of an indefinite A, by Bunch and Kaufman's diagonal pivoting. D has
 * blocks of order 1 and 2. U or L is a product of steps, each an interchange and a unit triangle; U's run from the last
 * column to the first.
 *
 * A is symmetric, also where it is complex, in the routines with sy in their names, and Hermitian in those with he.
 * There the transposes are conjugated.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param a - A, in that triangle. Gets the blocks of D, and beside each the multipliers of its step.
 * @param lda - At least max(1, n).
 * @param ipiv - Gets n entries, which count from 1. If ipiv(k) = p > 0, D(k, k) is a block, and rows and columns k and
 *   p were exchanged. A block of order 2 has −p in both its entries; p was exchanged with its first row for `'U'`, and
 *   with its second for `'L'`.
 * @param work - Workspace of `lwork` entries. The first gets the best `lwork`.
 * @param lwork - At least 1, or −1 for a query.
 * @param info - Gets 0, or −i if argument i was refused, or i if D(i, i) is exactly zero. The factorization is then
 *   complete, but D is singular.
 * @returns `info`.
 */
export const [ssytrf, dsytrf, csytrf, zsytrf, chetrf, zhetrf] = family(
  'ssytrf dsytrf csytrf zsytrf chetrf zhetrf',
  'uplo:UL n a:x[] lda ipiv:i[] work:x[] lwork info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n');
    checkLeading(call, 'lda');
    call.workspace('lwork', 1);
    if (call.answerQuery()) return 0;
    return factor(call, indefiniteFactors(call, 'a', lower, 'update'));
  },
);
