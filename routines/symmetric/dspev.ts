import { family } from '../call/family.js';
import { isLower } from '../call/triangles.js';
import { solveByQr, vectorsIf } from './all-values.js';
import { packedHermitian, standardProblem, wantsVectors } from './problems.js';
import { fixedWork } from './work-arrays.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a symmetric or Hermitian matrix in packed storage, by
 * reduction to tridiagonal form and QR iteration.
 *
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored.
 * @param n - Order of A.
 * @param ap - A's triangle, packed by columns. Not changed.
 * @param w - Gets the n eigenvalues, ascending.
 * @param z - With `'V'`, gets the orthonormal eigenvectors as columns.
 * @param ldz - At least 1, and with vectors at least n.
 * @param work - Workspace of 3n entries; if complex, 2n − 1.
 * @param rwork - Real workspace of 3n − 2 entries.
 * @param info - Gets 0, or −i if argument i was refused, or i if i entries beside the diagonal of a tridiagonal form
 *   did not converge to zero.
 * @returns `info`.
 */
export const [sspev, dspev, chpev, zhpev] = family(
  'sspev dspev chpev zhpev',
  'jobz:NV uplo:UL n ap:x[] w:r[] z:x[] ldz work:x[] +rwork:r[] info',
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    const lower = isLower(call);
    call.sizes('n');
    call.leadingIf(vectors, 'ldz', n, 'n');
    fixedWork(call, 3 * n, 2 * n - 1, 3 * n - 2);
    const a = packedHermitian(call, 'ap', lower, 'read');
    return solveByQr(call, standardProblem(n, lower, a), call.reals('w', n, 'write'), vectorsIf(call, vectors));
  },
);
