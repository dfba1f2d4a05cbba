import { copyReal, setIdentity } from '../../lib/primitives/dense/entries.js';
import { multiplyRight } from '../../lib/primitives/dense/products.js';
import { divideTridiagonal, tridiagonalDivideScratch } from '../../lib/symmetric/tridiagonal-divide.js';
import { family } from '../call/family.js';
import { diagonals } from './problems.js';
import { basisOf, checkBasis } from './stages.js';
import { checkLengths, type LeastWork } from './work-arrays.js';

/** The order up to which LAPACK does not divide, and so asks for less workspace. */
const LAPACK_LEAF = 25;

function leastWork(compz: string, n: number): LeastWork {
  if (n <= 1 || compz === 'N') return [1, 1, 1, 1];
  if (n <= LAPACK_LEAF) return [2 * (n - 1), 1, 2 * (n - 1), 1];
  if (compz === 'I') return [1 + 4 * n + n * n, 1, 1 + 4 * n + 2 * n * n, 3 + 5 * n];
  const levels = Math.ceil(Math.log2(n));
  const reals = 1 + 3 * n + 2 * n * levels + 4 * n * n;
  return [reals, n * n, reals, 6 + 6 * n + 5 * n * levels];
}

/**
 * Computes the eigenvalues and, if asked, the eigenvectors of a real symmetric tridiagonal matrix T, by Cuppen's divide
 * and conquer. Values alone come from QR iteration.
 *
 * With `'N'`, or if n ≤ 1, each workspace needs one entry. Up to n = 25, the real workspace needs 2n − 2 and the others
 * one.
 *
 * @param compz - `'N'` for the eigenvalues alone; `'I'` for T's eigenvectors too; `'V'` for those of Z·T·Zᴴ.
 * @param n - Order of T.
 * @param d - The n diagonal entries. Gets the eigenvalues, ascending.
 * @param e - The n − 1 entries beside the diagonal. Destroyed.
 * @param z - With `'V'`, the orthogonal or unitary Z, as from `dorgtr`. Gets the eigenvectors as columns. Not
 *   referenced with `'N'`.
 * @param ldz - At least max(1, n); 1 with `'N'`.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1 + 4n + n² with `'I'`, and 1 + 3n + 2n·⌈log₂ n⌉ + 4n² with `'V'`. If complex, 1 with `'I'`,
 *   and n² with `'V'`. If any of the lengths is −1, the call only asks for the best sizes.
 * @param rwork - Real workspace of `lrwork` entries. Its first gets the best `lrwork`.
 * @param lrwork - At least 1 + 4n + 2n² with `'I'`, and 1 + 3n + 2n·⌈log₂ n⌉ + 4n² with `'V'`.
 * @param iwork - Workspace of `liwork` entries. Its first gets the best `liwork`.
 * @param liwork - At least 3 + 5n with `'I'`, and 6 + 6n + 5n·⌈log₂ n⌉ with `'V'`.
 * @param info - Gets 0, or −i if argument i was refused, or a positive number if the iteration failed: with vectors, (n
 *   + 1)·i + j for rows i to j of the tridiagonal matrix.
 * @returns `info`.
 */
export const [sstedc, dstedc, cstedc, zstedc] = family(
  'sstedc dstedc cstedc zstedc',
  'compz:NVI n d:r[] e:r[] z:x[] ldz work:x[] lwork +rwork:r[] +lrwork iwork:i[] liwork info',
  (call) => {
    const { n } = call.args;
    const compz = checkBasis(call);
    checkLengths(call, leastWork(compz, n));
    if (call.answerQuery()) return 0;
    const { d, e } = diagonals(call, 'update');
    const z = basisOf(call, compz);
    if (!z) return call.run(0, (ws) => divideTridiagonal(ws, d, e));
    const inPlace = compz === 'I' && call.width === 1;
    return call.run((tridiagonalDivideScratch(n) + (inPlace ? 0 : n * n)) / call.width, (ws) => {
      const v = inPlace ? z.view : ws.matrix(n, n, 1);
      setIdentity(v);
      const info = divideTridiagonal(ws, d, e, v);
      if (compz === 'V') multiplyRight(ws, z.view, v);
      else if (!inPlace) copyReal(v, z.view);
      return info;
    });
  },
);
