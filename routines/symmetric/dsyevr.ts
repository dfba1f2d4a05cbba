import { family } from '../call/family.js';
import { checkTriangle, hermitian } from '../call/triangles.js';
import { checkSubset, solveByMrrr } from './chosen-values.js';
import { standardProblem, wantsVectors } from './problems.js';
import { checkLengths } from './work-arrays.js';

/**
 * Computes chosen eigenvalues and, if asked, their eigenvectors, of a symmetric or Hermitian matrix, by reduction to
 * tridiagonal form and Dhillon and Parlett's multiple relatively robust representations (MRRR). The vectors are
 * checked, and where a tight cluster defeats MRRR they are found another way.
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
 * @param isuppz - With vectors, gets 2m entries: the first and the last row in which each is not zero, counted from 1.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 26n), or if complex max(1, 2n). If any of the lengths is −1, the call only asks for
 *   the best sizes.
 * @param rwork - Real workspace of `lrwork` entries. Its first gets the best `lrwork`.
 * @param lrwork - At least max(1, 24n).
 * @param iwork - Workspace of `liwork` entries. Its first gets the best `liwork`.
 * @param liwork - At least max(1, 10n).
 * @param info - Gets 0, or −i if argument i was refused, or i if i eigenvectors did not converge.
 * @returns `info`.
 */
export const [ssyevr, dsyevr, cheevr, zheevr] = family(
  'ssyevr dsyevr cheevr zheevr',
  `jobz:NV range:AVI uplo:UL n a:x[] lda vl:r vu:r il iu abstol:r m:i[1] w:r[] z:x[] ldz isuppz:i[]
   work:x[] lwork +rwork:r[] +lrwork iwork:i[] liwork info`,
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    const range = call.option('range', 'AVI');
    const lower = checkTriangle(call);
    const subset = checkSubset(call, range);
    call.leadingIf(vectors, 'ldz', n, 'n');
    checkLengths(call, [26 * n, 2 * n, 24 * n, 10 * n]);
    if (call.answerQuery()) return 0;
    const a = hermitian(call, 'a', lower, n, 'read');
    return solveByMrrr(call, standardProblem(n, lower, a), subset, vectors);
  },
);
