import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { diagonalOf, invertTriangle } from './kinds/triangular.js';

/**
 * Computes the inverse of a triangular A, recursively.
 *
 * @param uplo - `'U'` if A is upper triangular, `'L'` if lower. The other triangle is neither read nor changed.
 * @param diag - `'U'` takes the diagonal to be ones, `'N'` reads it.
 * @param n - Order of A.
 * @param a - A, in that triangle. Gets A⁻¹, unless A is singular.
 * @param lda - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if A(i, i) is zero, so that A is singular.
 * @returns `info`.
 */
export const [strtri, dtrtri, ctrtri, ztrtri] = family(
  'strtri dtrtri ctrtri ztrtri',
  'uplo:UL diag:NU n a:x[] lda info',
  (call) => {
    const lower = isLower(call);
    const diagonal = diagonalOf(call);
    call.sizes('n');
    checkLeading(call, 'lda');
    return invertTriangle(call, 'a', lower, diagonal);
  },
);
