import { setIdentity } from '../../lib/primitives/dense/entries.js';
import { tridiagonalQr } from '../../lib/symmetric/qr-iteration.js';
import { family } from '../call/family.js';
import { diagonals } from './problems.js';
import { basisOf, checkBasis } from './stages.js';

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a real symmetric tridiagonal matrix T, by implicit QR
 * iteration with Wilkinson's shift.
 *
 * @param compz - `'N'` for the eigenvalues alone; `'I'` for T's eigenvectors too; `'V'` for those of Z·T·Zᴴ.
 * @param n - Order of T.
 * @param d - The n diagonal entries. Gets the eigenvalues, ascending.
 * @param e - The n − 1 entries beside the diagonal. Destroyed.
 * @param z - With `'V'`, the orthogonal or unitary Z, as from `dorgtr`. Gets the eigenvectors as columns. Not
 *   referenced with `'N'`.
 * @param ldz - At least max(1, n); 1 with `'N'`.
 * @param work - Real workspace of 2n − 2 entries. Not referenced with `'N'`.
 * @param info - Gets 0, or −i if argument i was refused, or i if i entries of e did not converge to zero. Then d and e
 *   hold a matrix similar to T.
 * @returns `info`.
 */
export const [ssteqr, dsteqr, csteqr, zsteqr] = family(
  'ssteqr dsteqr csteqr zsteqr',
  'compz:NVI n d:r[] e:r[] z:x[] ldz work:r[] info',
  (call) => {
    const { n } = call.args;
    const compz = checkBasis(call);
    const { d, e } = diagonals(call, 'update');
    const z = basisOf(call, compz);
    call.fixedWork('work', z ? 2 * n - 2 : 0);
    return call.run(0, (ws) => {
      if (z && compz === 'I') setIdentity(z.view);
      return tridiagonalQr(ws, d, e, z?.view);
    });
  },
);
