import { family } from '../call/family.js';
import { checkSubset, solveByInverseIteration } from './chosen-values.js';
import { diagonals, tridiagonalProblem, wantsVectors } from './problems.js';

/**
 * Computes chosen eigenvalues and, if asked, their eigenvectors, of a real symmetric tridiagonal matrix T, by bisection
 * and inverse iteration.
 *
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param range - `'A'` for all eigenvalues, `'V'` for those in (vl, vu], `'I'` for those numbered il to iu.
 * @param n - Order of T.
 * @param d - The n diagonal entries. Not changed.
 * @param e - The n − 1 entries beside the diagonal. Not changed.
 * @param vl - With `'V'`, the bound below the eigenvalues; it may be −Infinity.
 * @param vu - With `'V'`, the bound above, which is included; greater than vl.
 * @param il - With `'I'`, the number of the first eigenvalue, counted from 1 in ascending order.
 * @param iu - With `'I'`, that of the last: from il to n, or 0 if n is 0.
 * @param abstol - Not used: the eigenvalues of the tridiagonal matrix are always found to full accuracy.
 * @param m - Gets the number of eigenvalues found.
 * @param w - Has n entries, and gets the m eigenvalues, ascending.
 * @param z - With vectors, gets the m orthonormal eigenvectors as columns. It needs no room for more.
 * @param ldz - At least 1, and with vectors at least n.
 * @param work - Workspace of 5n entries.
 * @param iwork - Workspace of 5n entries.
 * @param ifail - With vectors, n entries. Gets the numbers of the vectors that did not converge, then zeros up to entry
 *   m.
 * @param info - Gets 0, or −i if argument i was refused, or i if i eigenvectors did not converge.
 * @returns `info`.
 */
export const [sstevx, dstevx] = family(
  'sstevx dstevx',
  'jobz:NV range:AVI n d:r[] e:r[] vl:r vu:r il iu abstol:r m:i[1] w:r[] z:r[] ldz work:r[] iwork:i[] ifail:i[] info',
  (call) => {
    const { n } = call.args;
    const vectors = wantsVectors(call);
    const range = call.option('range', 'AVI');
    call.sizes('n');
    const subset = checkSubset(call, range);
    call.leadingIf(vectors, 'ldz', n, 'n');
    call.fixedWork('work', 5 * n);
    return solveByInverseIteration(call, tridiagonalProblem(diagonals(call, 'read')), subset, vectors);
  },
);
