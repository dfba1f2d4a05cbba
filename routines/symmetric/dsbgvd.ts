import { family } from '../call/family.js';
import { solveByDividing, vectorsIf } from './all-values.js';
import { bandPairProblem, checkBandPair } from './bands.js';
import { wantsVectors } from './problems.js';
import { checkDivideLengths } from './work-arrays.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of A·x = λ·B·x, for symmetric or Hermitian band matrices,
 * where B is positive definite, by Crawford's reduction within the band and Cuppen's divide and conquer. Values alone
 * come from QR iteration. The eigenvectors X have Xᴴ·B·X = I.
 *
 * If n ≤ 1, each workspace needs one entry.
 *
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param uplo - `'U'` or `'L'`: the triangles of A and B that are stored.
 * @param n - Order of A and B.
 * @param ka - Diagonals of A on each side of the main one.
 * @param kb - The same for B; at most ka.
 * @param ab - A's triangle in band storage. Not changed.
 * @param ldab - At least ka + 1.
 * @param bb - B's triangle in band storage. Gets its split Cholesky factor, as from `dpbstf`.
 * @param ldbb - At least kb + 1.
 * @param w - Gets the n eigenvalues, ascending.
 * @param z - With `'V'`, gets the eigenvectors as columns.
 * @param ldz - At least 1, and with vectors at least n.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1 + 5n + 2n² with vectors, else 2n. If complex, 2n² with vectors, else n. If any of the
 *   lengths is −1, the call only asks for the best sizes.
 * @param rwork - Real workspace of `lrwork` entries. Its first gets the best `lrwork`.
 * @param lrwork - At least 1 + 5n + 2n² with vectors, else n.
 * @param iwork - Workspace of `liwork` entries. Its first gets the best `liwork`.
 * @param liwork - At least 3 + 5n with vectors, else 1.
 * @param info - Gets 0, or −i if argument i was refused, or n + i if B is not positive definite, as pivot i showed, or
 *   another positive number if the iteration failed.
 * @returns `info`.
 */
export const [ssbgvd, dsbgvd, chbgvd, zhbgvd] = family(
  'ssbgvd dsbgvd chbgvd zhbgvd',
  `jobz:NV uplo:UL n ka kb ab:x[] ldab bb:x[] ldbb w:r[] z:x[] ldz work:x[] lwork +rwork:r[] +lrwork
   iwork:i[] liwork info`,
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    const lower = checkBandPair(call);
    call.leadingIf(vectors, 'ldz', n, 'n');
    checkDivideLengths(call, vectors, vectors ? [1 + 5 * n + 2 * n * n, 2 * n * n] : [2 * n, n]);
    if (call.answerQuery()) return 0;
    return solveByDividing(
      call,
      bandPairProblem(call, lower, vectors),
      call.reals('w', n, 'write'),
      vectorsIf(call, vectors),
    );
  },
);
