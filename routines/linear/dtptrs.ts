import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { diagonalOf, triangularMatrix } from './kinds/triangular.js';
import { solveTriangle } from './tasks/solving.js';

/**
 * Solves A·X = B, or a transposed system, for a triangular A in packed storage.
 *
 * @param uplo - `'U'` if A is upper triangular, `'L'` if lower.
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param diag - `'U'` takes the diagonal to be ones, `'N'` reads it.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - The triangle of A, packed by columns in n·(n + 1)/2 entries. Not changed.
 * @param b - The n×nrhs matrix B. Gets X, unless A is singular.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if A(i, i) is zero, so that A is singular.
 * @returns `info`.
 */
export const [stptrs, dtptrs, ctptrs, ztptrs] = family(
  'stptrs dtptrs ctptrs ztptrs',
  'uplo:UL trans:NTC diag:NU n nrhs ap:x[] b:x[] ldb info',
  (call) => {
    const lower = isLower(call);
    const trans = call.option('trans', 'NTC');
    const diagonal = diagonalOf(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'ldb');
    return solveTriangle(call, triangularMatrix(call, 'ap', lower, diagonal), trans);
  },
);
