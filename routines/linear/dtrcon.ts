import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading, checkWork } from './checks.js';
import { diagonalOf, triangularMatrix } from './kinds/triangular.js';
import { estimateTriangleCondition } from './tasks/condition.js';

/**
 * Estimates the reciprocal condition number of a triangular A, by the method of Hager and Higham.
 *
 * @param norm - `'1'` or `'O'` for the 1-norm, `'I'` for the ∞-norm.
 * @param uplo - `'U'` if A is upper triangular, `'L'` if lower. The other triangle is neither read nor changed.
 * @param diag - `'U'` takes the diagonal to be ones, `'N'` reads it.
 * @param n - Order of A.
 * @param a - A, in that triangle. Not changed.
 * @param lda - At least max(1, n).
 * @param rcond - Gets 1 / (‖A‖·‖A⁻¹‖), or 0 if A is singular. The estimate may be too large, but seldom by more than a
 *   factor of 3.
 * @param work - Workspace of 3n real entries, or 2n complex ones.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [strcon, dtrcon, ctrcon, ztrcon] = family(
  'strcon dtrcon ctrcon ztrcon',
  'norm:1OI uplo:UL diag:NU n a:x[] lda rcond:r[1] work:x[] -iwork:i[] +rwork:r[] info',
  (call) => {
    const norm = call.option('norm', '1OI');
    const lower = isLower(call);
    const diagonal = diagonalOf(call);
    call.sizes('n');
    checkLeading(call, 'lda');
    checkWork(call, { real: 3, complex: 2 });
    return estimateTriangleCondition(call, triangularMatrix(call, 'a', lower, diagonal), norm);
  },
);
