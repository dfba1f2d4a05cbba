import { setIdentity } from '../../lib/primitives/dense/entries.js';
import { bidiagonalScratch } from '../../lib/svd/bidiagonal.js';
import { positiveTridiagonalEigen } from '../../lib/symmetric/positive-tridiagonal.js';
import { family } from '../call/family.js';
import { diagonals } from './problems.js';
import { basisOf, checkBasis } from './stages.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a positive definite tridiagonal matrix T, to high relative
 * accuracy, from the SVD of its bidiagonal Cholesky factor.
 *
 * @param compz - `'N'` for the eigenvalues alone; `'I'` for T's eigenvectors too; `'V'` for those of Z·T·Zᴴ.
 * @param n - Order of T.
 * @param d - The n diagonal entries. Gets the eigenvalues, descending.
 * @param e - The n − 1 entries beside the diagonal. Destroyed.
 * @param z - With `'V'`, the orthogonal or unitary Z, as from `dorgtr`. Gets the eigenvectors as columns. Not
 *   referenced with `'N'`.
 * @param ldz - At least max(1, n); 1 with `'N'`.
 * @param work - Real workspace of 4n entries. Not referenced with `'N'`.
 * @param info - Gets 0, or −i if argument i was refused, or i if the leading minor of order i is not positive, or n + i
 *   if i entries beside the factor's diagonal did not converge to zero.
 * @returns `info`.
 */
export const [spteqr, dpteqr, cpteqr, zpteqr] = family(
  'spteqr dpteqr cpteqr zpteqr',
  'compz:NVI n d:r[] e:r[] z:x[] ldz work:r[] info',
  (call) => {
    const { n } = call.args;
    const compz = checkBasis(call);
    const { d, e } = diagonals(call, 'update');
    const z = basisOf(call, compz);
    call.fixedWork('work', z ? 4 * n : 0);
    return call.run(bidiagonalScratch(n), (ws) => {
      if (z && compz === 'I') setIdentity(z.view);
      return positiveTridiagonalEigen(ws, d, e, z?.view);
    });
  },
);
