import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { solveByDividing, vectorsIf } from './all-values.js';
import { packedHermitian, standardProblem, wantsVectors } from './problems.js';
import { checkDivideLengths } from './work-arrays.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a symmetric or Hermitian matrix in packed storage, by
 * reduction to tridiagonal form and Cuppen's divide and conquer. Values alone come from QR iteration.
 *
 * If n ≤ 1, each workspace needs one entry.
 *
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored.
 * @param n - Order of A.
 * @param ap - A's triangle, packed by columns. Not changed.
 * @param w - Gets the n eigenvalues, ascending.
 * @param z - With `'V'`, gets the orthonormal eigenvectors as columns.
 * @param ldz - At least 1, and with vectors at least n.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1 + 6n + n² with vectors, else 2n. If complex, 2n with vectors, else n. If any of the lengths
 *   is −1, the call only asks for the best sizes.
 * @param rwork - Real workspace of `lrwork` entries. Its first gets the best `lrwork`.
 * @param lrwork - At least 1 + 5n + 2n² with vectors, else n.
 * @param iwork - Workspace of `liwork` entries. Its first gets the best `liwork`.
 * @param liwork - At least 3 + 5n with vectors, else 1.
 * @param info - Gets 0, or −i if argument i was refused, or a positive number if the iteration failed: with vectors, (n
 *   + 1)·i + j for rows i to j of the tridiagonal matrix.
 * @returns `info`.
 */
export const [sspevd, dspevd, chpevd, zhpevd] = family(
  'sspevd dspevd chpevd zhpevd',
  'jobz:NV uplo:UL n ap:x[] w:r[] z:x[] ldz work:x[] lwork +rwork:r[] +lrwork iwork:i[] liwork info',
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    const lower = isLower(call);
    call.sizes('n');
    call.leadingIf(vectors, 'ldz', n, 'n');
    checkDivideLengths(call, vectors, vectors ? [1 + 6 * n + n * n, 2 * n] : [2 * n, n]);
    if (call.answerQuery()) return 0;
    const a = packedHermitian(call, 'ap', lower, 'read');
    return solveByDividing(call, standardProblem(n, lower, a), call.reals('w', n, 'write'), vectorsIf(call, vectors));
  },
);
