import { family } from '../call/family.js';
import { solveByQr, vectorsIf } from './all-values.js';
import { diagonals, tridiagonalProblem, wantsVectors } from './problems.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a real symmetric tridiagonal matrix T, by QR iteration.
 *
 * @param jobz - `'V'` for the eigenvectors too, `'N'` for the eigenvalues alone.
 * @param n - Order of T.
 * @param d - The n diagonal entries. Gets the eigenvalues, ascending.
 * @param e - The n − 1 entries beside the diagonal. Destroyed.
 * @param z - With `'V'`, gets the orthonormal eigenvectors as columns.
 * @param ldz - At least 1, and with vectors at least n.
 * @param work - With vectors, workspace of 2n − 2 entries.
 * @param info - Gets 0, or −i if argument i was refused, or i if i entries of e did not converge to zero.
 * @returns `info`.
 */
export const [sstev, dstev] = family('sstev dstev', 'jobz:NV n d:r[] e:r[] z:r[] ldz work:r[] info', (call) => {
  const { n } = call.args;
  const vectors = wantsVectors(call);
  call.sizes('n');
  call.leadingIf(vectors, 'ldz', n, 'n');
  call.fixedWork('work', vectors ? 2 * n - 2 : 0);
  const t = diagonals(call, 'update');
  return solveByQr(call, tridiagonalProblem(t), t.d, vectorsIf(call, vectors));
});
