import { family } from '../call/family.js';
import { solveByQr, vectorsIf } from './all-values.js';
import { bandPairProblem, checkBandPair } from './bands.js';
import { wantsVectors } from './problems.js';
import { fixedWork } from './work-arrays.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of A·x = λ·B·x, for symmetric or Hermitian band matrices,
 * where B is positive definite, by Crawford's reduction within the band and QR iteration. The eigenvectors X have
 * Xᴴ·B·X = I.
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
 * @param work - Workspace of 3n entries; if complex, n.
 * @param rwork - Real workspace of 3n entries.
 * @param info - Gets 0, or −i if argument i was refused, or i if i entries beside the diagonal of a tridiagonal form
 *   did not converge to zero, or n + i if B is not positive definite, as pivot i showed.
 * @returns `info`.
 */
export const [ssbgv, dsbgv, chbgv, zhbgv] = family(
  'ssbgv dsbgv chbgv zhbgv',
  'jobz:NV uplo:UL n ka kb ab:x[] ldab bb:x[] ldbb w:r[] z:x[] ldz work:x[] +rwork:r[] info',
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    const lower = checkBandPair(call);
    call.leadingIf(vectors, 'ldz', n, 'n');
    fixedWork(call, 3 * n, n, 3 * n);
    return solveByQr(
      call,
      bandPairProblem(call, lower, vectors),
      call.reals('w', n, 'write'),
      vectorsIf(call, vectors),
    );
  },
);
