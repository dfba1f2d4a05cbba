import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading } from './checks.js';
import { checkHalfBand } from './kinds/half.js';
import { diagonalOf, triangularMatrix } from './kinds/triangular.js';
import { solveTriangle } from './tasks/solving.js';

/**
 * Solves A·X = B, or a transposed system, for a triangular A in band storage.
 *
 * @param uplo - `'U'` if A is upper triangular, `'L'` if lower.
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param diag - `'U'` takes the diagonal to be ones, `'N'` reads it.
 * @param n - Order of A.
 * @param kd - Diagonals of A on the stored side of the main one.
 * @param nrhs - Columns of B.
 * @param ab - A, with A(i, j) in column j and, counted from 1, in row kd + 1 + i − j for `'U'` or row 1 + i − j for
 *   `'L'`. The unused corner is not read. Not changed.
 * @param ldab - At least kd + 1.
 * @param b - The n×nrhs matrix B. Gets X, unless A is singular.
 * @param ldb - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused, or i if A(i, i) is zero, so that A is singular.
 * @returns `info`.
 */
export const [stbtrs, dtbtrs, ctbtrs, ztbtrs] = family(
  'stbtrs dtbtrs ctbtrs ztbtrs',
  'uplo:UL trans:NTC diag:NU n kd nrhs ab:x[] ldab b:x[] ldb info',
  (call) => {
    const lower = isLower(call);
    const trans = call.option('trans', 'NTC');
    const diagonal = diagonalOf(call);
    call.sizes('n', 'kd', 'nrhs');
    checkHalfBand(call, 'ldab');
    checkLeading(call, 'ldb');
    return solveTriangle(call, triangularMatrix(call, 'ab', lower, diagonal), trans);
  },
);
