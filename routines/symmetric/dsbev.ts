import { family } from '../call/family.js';
import { solveByQr, vectorsIf } from './all-values.js';
import { bandProblem, checkBand } from './bands.js';
import { wantsVectors } from './problems.js';
import { fixedWork } from './work-arrays.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a symmetric or Hermitian band matrix, by rotations within
 * the band and QR iteration. Values alone take time in proportion to n²·kd, and memory to n·kd.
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
 * @param work - Workspace of 3n − 2 entries; if complex, n.
 * @param rwork - Real workspace of 3n − 2 entries.
 * @param info - Gets 0, or −i if argument i was refused, or i if i entries beside the diagonal of a tridiagonal form
 *   did not converge to zero.
 * @returns `info`.
 */
export const [ssbev, dsbev, chbev, zhbev] = family(
  'ssbev dsbev chbev zhbev',
  'jobz:NV uplo:UL n kd ab:x[] ldab w:r[] z:x[] ldz work:x[] +rwork:r[] info',
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    const lower = checkBand(call);
    call.leadingIf(vectors, 'ldz', n, 'n');
    fixedWork(call, 3 * n - 2, n, 3 * n - 2);
    return solveByQr(call, bandProblem(call, lower, vectors), call.reals('w', n, 'write'), vectorsIf(call, vectors));
  },
);
