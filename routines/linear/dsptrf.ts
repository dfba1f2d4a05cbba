import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { indefiniteFactors } from './kinds/indefinite.js';
import { factor } from './tasks/solving.js';

/**
 * Computes the factorization U·D·Uᵀ or L·D·Lᵀ of an indefinite A in packed storage, by Bunch and Kaufman's diagonal
 * pivoting. D has blocks of order 1 and 2. U or L is a product of steps, each an interchange and a unit triangle; U's
 * run from the last column to the first.
 *
 * A is symmetric, also where it is complex, in the routines with sp in their names, and Hermitian in those with hp.
 * There the transposes are conjugated.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored. The other is neither read nor changed.
 * @param n - Order of A.
 * @param ap - The triangle of A, packed by columns in n·(n + 1)/2 entries. Gets the blocks of D, and beside each the
 *   multipliers of its step.
 * @param ipiv - Gets n entries, which count from 1. If ipiv(k) = p > 0, D(k, k) is a block, and rows and columns k and
 *   p were exchanged. A block of order 2 has −p in both its entries; p was exchanged with its first row for `'U'`, and
 *   with its second for `'L'`.
 * @param info - Gets 0, or −i if argument i was refused, or i if D(i, i) is exactly zero. The factorization is then
 *   complete, but D is singular.
 * @returns `info`.
 */
export const [ssptrf, dsptrf, csptrf, zsptrf, chptrf, zhptrf] = family(
  'ssptrf dsptrf csptrf zsptrf chptrf zhptrf',
  'uplo:UL n ap:x[] ipiv:i[] info',
  (call) => {
    const lower = isLower(call);
    call.sizes('n');
    return factor(call, indefiniteFactors(call, 'ap', lower, 'update'));
  },
);
