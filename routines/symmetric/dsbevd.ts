import { family } from '../call/family.js';
import { solveByDividing, vectorsIf } from './all-values.js';
import { bandProblem, checkBand } from './bands.js';
import { wantsVectors } from './problems.js';
import { checkDivideLengths } from './work-arrays.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a symmetric or Hermitian band matrix, by rotations within
 * the band and Cuppen's divide and conquer. Values alone come from QR iteration.
 *
 * If n ≤ 1, each workspace needs one entry.
 *
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored.
 * @param n - Order of A.
 * @param kd - Diagonals of A on each side of the main one.
 * @param ab - A's triangle in band storage. Not changed.
 * @param ldab - At least kd + 1.
 * @param w - Gets the n eigenvalues, ascending.
 * @param z - With `'V'`, gets the orthonormal eigenvectors as columns.
 * @param ldz - At least 1, and with vectors at least n.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1 + 5n + 2n² with vectors, else 2n. If complex, 2n² with vectors, else n. If any of the
 *   lengths is −1, the call only asks for the best sizes.
 * @param rwork - Real workspace of `lrwork` entries. Its first gets the best `lrwork`.
 * @param lrwork - At least 1 + 5n + 2n² with vectors, else n.
 * @param iwork - Workspace of `liwork` entries. Its first gets the best `liwork`.
 * @param liwork - At least 3 + 5n with vectors, else 1.
 * @param info - Gets 0, or −i if argument i was refused, or a positive number if the iteration failed: with vectors, (n
 *   + 1)·i + j for rows i to j of the tridiagonal matrix.
 * @returns `info`.
 */
export const [ssbevd, dsbevd, chbevd, zhbevd] = family(
  'ssbevd dsbevd chbevd zhbevd',
  'jobz:NV uplo:UL n kd ab:x[] ldab w:r[] z:x[] ldz work:x[] lwork +rwork:r[] +lrwork iwork:i[] liwork info',
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    const lower = checkBand(call);
    call.leadingIf(vectors, 'ldz', n, 'n');
    checkDivideLengths(call, vectors, vectors ? [1 + 5 * n + 2 * n * n, 2 * n * n] : [2 * n, n]);
    if (call.answerQuery()) return 0;
    return solveByDividing(
      call,
      bandProblem(call, lower, vectors),
      call.reals('w', n, 'write'),
      vectorsIf(call, vectors),
    );
  },
);
