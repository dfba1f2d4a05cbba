import { family } from '../call/family.js';
import { checkTriangle, hermitian } from '../call/triangles.js';
import { solveByDividing } from './all-values.js';
import { standardProblem, wantsVectors } from './problems.js';
import { checkDivideLengths } from './work-arrays.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a symmetric or Hermitian matrix, by reduction to
 * tridiagonal form and Cuppen's divide and conquer. Values alone come from QR iteration.
 *
 * If n ≤ 1, each workspace needs one entry.
 *
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored.
 * @param n - Order of A.
 * @param a - A. Gets the orthonormal eigenvectors as columns, if they are asked for.
 * @param lda - At least max(1, n).
 * @param w - Gets the n eigenvalues, ascending.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1 + 6n + 2n² with vectors, else 2n + 1. If complex, 2n + n² with vectors, else n + 1. If any
 *   of the lengths is −1, the call only asks for the best sizes.
 * @param rwork - Real workspace of `lrwork` entries. Its first gets the best `lrwork`.
 * @param lrwork - At least 1 + 5n + 2n² with vectors, else n.
 * @param iwork - Workspace of `liwork` entries. Its first gets the best `liwork`.
 * @param liwork - At least 3 + 5n with vectors, else 1.
 * @param info - Gets 0, or −i if argument i was refused, or a positive number if the iteration failed: with vectors, (n
 *   + 1)·i + j for rows i to j of the tridiagonal matrix.
 * @returns `info`.
 */
export const [ssyevd, dsyevd, cheevd, zheevd] = family(
  'ssyevd dsyevd cheevd zheevd',
  'jobz:NV uplo:UL n a:x[] lda w:r[] work:x[] lwork +rwork:r[] +lrwork iwork:i[] liwork info',
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    const lower = checkTriangle(call);
    checkDivideLengths(call, vectors, vectors ? [1 + 6 * n + 2 * n * n, 2 * n + n * n] : [2 * n + 1, n + 1]);
    if (call.answerQuery()) return 0;
    const a = hermitian(call, 'a', lower, n, vectors ? 'update' : 'read');
    return solveByDividing(call, standardProblem(n, lower, a), call.reals('w', n, 'write'), vectors ? a : undefined);
  },
);
