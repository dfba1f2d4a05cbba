import { family } from '../call/family.js';
import { bandPairProblem, checkBandPair } from './bands.js';
import { checkSubset, solveByInverseIteration } from './chosen-values.js';
import { wantsVectors } from './problems.js';
import { fixedWork } from './work-arrays.js';

/**
 * Computes chosen eigenvalues and, if asked, their eigenvectors, of A·x = λ·B·x, for symmetric or Hermitian band
 * matrices, where B is positive definite, by Crawford's reduction within the band, bisection and inverse iteration. The
 * eigenvectors X have Xᴴ·B·X = I.
 *
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param range - `'A'` for all eigenvalues, `'V'` for those in (vl, vu], `'I'` for those numbered il to iu.
 * @param uplo - `'U'` or `'L'`: the triangles of A and B that are stored.
 * @param n - Order of A and B.
 * @param ka - Diagonals of A on each side of the main one.
 * @param kb - The same for B; at most ka.
 * @param ab - A's triangle in band storage. Not changed.
 * @param ldab - At least ka + 1.
 * @param bb - B's triangle in band storage. Gets its split Cholesky factor, as from `dpbstf`.
 * @param ldbb - At least kb + 1.
 * @param q - With vectors, gets the n×n Q for which Qᴴ·B·Q = I and Qᴴ·A·Q is tridiagonal.
 * @param ldq - At least 1, and with vectors at least n.
 * @param vl - With `'V'`, the bound below the eigenvalues; it may be −Infinity.
 * @param vu - With `'V'`, the bound above, which is included; greater than vl.
 * @param il - With `'I'`, the number of the first eigenvalue, counted from 1 in ascending order.
 * @param iu - With `'I'`, that of the last: from il to n, or 0 if n is 0.
 * @param abstol - Not used: the eigenvalues of the tridiagonal matrix are always found to full accuracy.
 * @param m - Gets the number of eigenvalues found.
 * @param w - Has n entries, and gets the m eigenvalues, ascending.
 * @param z - With vectors, gets the m eigenvectors as columns. It needs no room for more.
 * @param ldz - At least 1, and with vectors at least n.
 * @param work - Workspace of 7n entries; if complex, n.
 * @param rwork - Real workspace of 7n entries.
 * @param iwork - Workspace of 5n entries.
 * @param ifail - With vectors, n entries. Gets the numbers of the vectors that did not converge, then zeros up to entry
 *   m.
 * @param info - Gets 0, or −i if argument i was refused, or i if i eigenvectors did not converge, or n + i if B is not
 *   positive definite, as pivot i showed.
 * @returns `info`.
 */
export const [ssbgvx, dsbgvx, chbgvx, zhbgvx] = family(
  'ssbgvx dsbgvx chbgvx zhbgvx',
  `jobz:NV range:AVI uplo:UL n ka kb ab:x[] ldab bb:x[] ldbb q:x[] ldq vl:r vu:r il iu abstol:r m:i[1]
   w:r[] z:x[] ldz work:x[] +rwork:r[] iwork:i[] ifail:i[] info`,
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    const range = call.option('range', 'AVI');
    const lower = checkBandPair(call);
    call.leadingIf(vectors, 'ldq', n, 'n');
    const subset = checkSubset(call, range);
    call.leadingIf(vectors, 'ldz', n, 'n');
    fixedWork(call, 7 * n, n, 7 * n);
    const q = vectors && call.matrix('q', n, n, 'write');
    return solveByInverseIteration(call, bandPairProblem(call, lower, q), subset, vectors);
  },
);
