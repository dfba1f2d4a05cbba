import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { checkLeading, checkWork } from './checks.js';
import { diagonalOf, triangularMatrix } from './kinds/triangular.js';
import { boundErrors } from './tasks/refinement.js';

/**
 * Bounds the errors in solutions of A·X = B, or of a transposed system, for a triangular A, as Arioli, Demmel and Duff
 * do. It does not refine them.
 *
 * @param uplo - `'U'` if A is upper triangular, `'L'` if lower. The other triangle is neither read nor changed.
 * @param trans - `'N'` for A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param diag - `'U'` takes the diagonal to be ones, `'N'` reads it.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - A, in that triangle. Not changed.
 * @param lda - At least max(1, n).
 * @param b - The n×nrhs matrix B. Not changed.
 * @param ldb - At least max(1, n).
 * @param x - A solution X. Not changed.
 * @param ldx - At least max(1, n).
 * @param ferr - Gets, for each column x of X, an estimated bound on its largest error over its largest entry.
 * @param berr - Gets, for each column x of X, the least relative change in the entries of A and b that makes x exact.
 * @param work - Workspace of 3n real entries, or 2n complex ones.
 * @param iwork - Workspace of n entries.
 * @param rwork - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [strrfs, dtrrfs, ctrrfs, ztrrfs] = family(
  'strrfs dtrrfs ctrrfs ztrrfs',
  `uplo:UL trans:NTC diag:NU n nrhs a:x[] lda b:x[] ldb x:x[] ldx
   ferr:r[] berr:r[] work:x[] -iwork:i[] +rwork:r[] info`,
  (call) => {
    const lower = isLower(call);
    const trans = call.option('trans', 'NTC');
    const diagonal = diagonalOf(call);
    call.sizes('n', 'nrhs');
    checkLeading(call, 'lda', 'ldb', 'ldx');
    checkWork(call, { real: 3, complex: 2 });
    return boundErrors(call, triangularMatrix(call, 'a', lower, diagonal), trans);
  },
);
