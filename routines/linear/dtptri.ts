import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { diagonalOf, invertTriangle } from './kinds/triangular.js';

/**
 * Computes the inverse of a triangular A in packed storage, recursively.
 *
 * @param uplo - `'U'` if A is upper triangular, `'L'` if lower.
 * @param diag - `'U'` takes the diagonal to be ones, `'N'` reads it.
 * @param n - Order of A.
 * @param ap - The triangle of A, packed by columns in n·(n + 1)/2 entries. Gets A⁻¹, unless A is singular.
 * @param info - Gets 0, or −i if argument i was refused, or i if A(i, i) is zero, so that A is singular.
 * @returns `info`.
 */
export const [stptri, dtptri, ctptri, ztptri] = family(
  'stptri dtptri ctptri ztptri',
  'uplo:UL diag:NU n ap:x[] info',
  (call) => {
    const lower = isLower(call);
    const diagonal = diagonalOf(call);
    call.sizes('n');
    return invertTriangle(call, 'ap', lower, diagonal);
  },
);
