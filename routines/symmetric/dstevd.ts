import { family } from '../call/family.js';
import { solveByDividing, vectorsIf } from './all-values.js';
import { diagonals, tridiagonalProblem, wantsVectors } from './problems.js';
import { checkDivideLengths } from './work-arrays.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a real symmetric tridiagonal matrix T, by Cuppen's divide
 * and conquer. Values alone come from QR iteration.
 *
 * If n ≤ 1, each workspace needs one entry.
 *
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param n - Order of T.
 * @param d - The n diagonal entries. Gets the eigenvalues, ascending.
 * @param e - The n − 1 entries beside the diagonal. Destroyed.
 * @param z - With `'V'`, gets the orthonormal eigenvectors as columns.
 * @param ldz - At least 1, and with vectors at least n.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1 + 4n + n² with vectors, else 1. If any of the lengths is −1, the call only asks for the
 *   best sizes.
 * @param iwork - Workspace of `liwork` entries. Its first gets the best `liwork`.
 * @param liwork - At least 3 + 5n with vectors, else 1.
 * @param info - Gets 0, or −i if argument i was refused, or a positive number if the iteration failed: with vectors, (n
 *   + 1)·i + j for rows i to j of the tridiagonal matrix.
 * @returns `info`.
 */
export const [sstevd, dstevd] = family(
  'sstevd dstevd',
  'jobz:NV n d:r[] e:r[] z:r[] ldz work:r[] lwork iwork:i[] liwork info',
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    call.sizes('n');
    call.leadingIf(vectors, 'ldz', n, 'n');
    checkDivideLengths(call, vectors, vectors ? [1 + 4 * n + n * n, 0] : [1, 0]);
    if (call.answerQuery()) return 0;
    const t = diagonals(call, 'update');
    return solveByDividing(call, tridiagonalProblem(t), t.d, vectorsIf(call, vectors));
  },
);
