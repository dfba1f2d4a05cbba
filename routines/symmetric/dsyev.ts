import { family } from '../call/family.js';
import { checkTriangle, hermitian } from '../call/triangles.js';
import { solveByQr } from './all-values.js';
import { standardProblem, wantsVectors } from './problems.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a symmetric or Hermitian matrix, by reduction to
 * tridiagonal form and QR iteration. For the vectors of a large matrix, `dsyevd` is faster.
 *
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored.
 * @param n - Order of A.
 * @param a - A. Gets the orthonormal eigenvectors as columns, if they are asked for.
 * @param lda - At least max(1, n).
 * @param w - Gets the n eigenvalues, ascending.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 3n − 1), or if complex max(1, 2n − 1); or −1 to ask for the best size.
 * @param rwork - Real workspace of 3n − 2 entries.
 * @param info - Gets 0, or −i if argument i was refused, or i if i entries beside the diagonal of a tridiagonal form
 *   did not converge to zero.
 * @returns `info`.
 */
export const [ssyev, dsyev, cheev, zheev] = family(
  'ssyev dsyev cheev zheev',
  'jobz:NV uplo:UL n a:x[] lda w:r[] work:x[] lwork +rwork:r[] info',
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    const lower = checkTriangle(call);
    const perRow = call.width === 1 ? 3 : 2;
    call.workspace('lwork', Math.max(1, perRow * n - 1), `max(1, ${perRow}n − 1)`);
    if (call.answerQuery()) return 0;
    if (call.width === 2) call.fixedWork('rwork', 3 * n - 2);
    const a = hermitian(call, 'a', lower, n, vectors ? 'update' : 'read');
    return solveByQr(call, standardProblem(n, lower, a), call.reals('w', n, 'write'), vectors ? a : undefined);
  },
);
