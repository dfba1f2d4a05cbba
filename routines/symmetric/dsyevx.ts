import { family } from '../call/family.js';
import { checkTriangle, hermitian } from '../call/triangles.js';
import { checkSubset, solveByInverseIteration } from './chosen-values.js';
import { standardProblem, wantsVectors } from './problems.js';

/**
 * Computes chosen eigenvalues and, if asked, their eigenvectors, of a symmetric or Hermitian matrix, by reduction to
 * tridiagonal form, bisection and inverse iteration.
 *
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param range - `'A'` for all eigenvalues, `'V'` for those in (vl, vu], `'I'` for those numbered il to iu.
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored.
 * @param n - Order of A.
 * @param a - A. Not changed.
 * @param lda - At least max(1, n).
 * @param vl - With `'V'`, the bound below the eigenvalues; it may be −Infinity.
 * @param vu - With `'V'`, the bound above, which is included; greater than vl.
 * @param il - With `'I'`, the number of the first eigenvalue, counted from 1 in ascending order.
 * @param iu - With `'I'`, that of the last: from il to n, or 0 if n is 0.
 * @param abstol - Not used: the eigenvalues of the tridiagonal matrix are always found to full accuracy.
 * @param m - Gets the number of eigenvalues found.
 * @param w - Has n entries, and gets the m eigenvalues, ascending.
 * @param z - With vectors, gets the m orthonormal eigenvectors as columns. It needs no room for more.
 * @param ldz - At least 1, and with vectors at least n.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 8n, or if complex 2n, or 1 if n ≤ 1; or −1 to ask for the best size.
 * @param rwork - Real workspace of 7n entries.
 * @param iwork - Workspace of 5n entries.
 * @param ifail - With vectors, n entries. Gets the numbers of the vectors that did not converge, then zeros up to entry
 *   m.
 * @param info - Gets 0, or −i if argument i was refused, or i if i eigenvectors did not converge.
 * @returns `info`.
 */
export const [ssyevx, dsyevx, cheevx, zheevx] = family(
  'ssyevx dsyevx cheevx zheevx',
  `jobz:NV range:AVI uplo:UL n a:x[] lda vl:r vu:r il iu abstol:r m:i[1] w:r[] z:x[] ldz work:x[] lwork
   +rwork:r[] iwork:i[] ifail:i[] info`,
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    const range = call.option('range', 'AVI');
    const lower = checkTriangle(call);
    const subset = checkSubset(call, range);
    call.leadingIf(vectors, 'ldz', n, 'n');
    call.workspace('lwork', n <= 1 ? 1 : (call.width === 1 ? 8 : 2) * n);
    if (call.answerQuery()) return 0;
    if (call.width === 2) call.fixedWork('rwork', 7 * n);
    const a = hermitian(call, 'a', lower, n, 'read');
    return solveByInverseIteration(call, standardProblem(n, lower, a), subset, vectors);
  },
);
