import { family } from '../call/family.js';
import { orderedSchur } from './drivers.js';

/**
 * Computes the Schur form A = Z·T·Zᵀ of a square matrix, and if asked moves chosen eigenvalues to its top. The first
 * `sdim` columns of Z then span their invariant subspace.
 *
 * Z is orthogonal and T upper triangular, but for a 2×2 block for each conjugate pair of a real matrix. Such a block
 * has equal diagonal entries, and the other two have opposite signs.
 *
 * @param jobvs - `'V'` computes Z, `'N'` does not.
 * @param sort - `'S'` moves the eigenvalues that `select` chooses to the top, `'N'` does not.
 * @param select - Takes the real and the imaginary part of an eigenvalue, and returns whether to choose it. Choosing
 *   one of a real matrix's conjugate pair chooses both. Not referenced if `sort` is `'N'`.
 * @param n - The order of A.
 * @param a - A. Gets T.
 * @param lda - At least max(1, n).
 * @param sdim - Gets the number of eigenvalues chosen.
 * @param wr - Gets the real parts of the n eigenvalues, in the order of the diagonal.
 * @param wi - Gets their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param w - Gets the n eigenvalues, in the order of the diagonal.
 * @param vs - Gets Z, if it is wanted.
 * @param ldvs - At least 1, and at least n if `vs` is wanted.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, 3n), or in a complex routine max(1, 2n), or −1 to ask for the best size.
 * @param rwork - Real workspace of n entries.
 * @param bwork - Workspace of n logicals, if `sort` is `'S'`.
 * @param info - Gets 0; −i if argument i was refused; i from 1 to n if the QR iteration gave up, and only the
 *   eigenvalues after the i-th are right; n + 1 if some were too close to exchange; or n + 2 if rounding has changed
 *   what `select` says of some.
 * @returns `info`.
 */
export const [sgees, dgees, cgees, zgees] = family(
  'sgees dgees cgees zgees',
  `jobvs:NV sort:NS select:f n a:x[] lda sdim:i[1] -wr:r[] -wi:r[] +w:x[] vs:x[] ldvs work:x[] lwork +rwork:r[]
   bwork:b[] info`,
  (call) => {
    const { n } = call.args;
    const wantsZ = call.option('jobvs', 'NV') === 'V';
    const sorts = call.option('sort', 'NS') === 'S';
    const select = sorts ? call.selector('select') : undefined;
    call.sizes('n');
    call.leading('lda', n, 'n');
    call.leadingIf(wantsZ, 'ldvs', n, 'n');
    const multiple = call.width === 2 ? 2 : 3;
    call.workspace('lwork', Math.max(1, multiple * n), `max(1, ${multiple}n)`);
    if (call.answerQuery()) return 0;
    if (call.width === 2) call.fixedWork('rwork', n);
    return orderedSchur(call, ['a'], [false, wantsZ && 'vs'], select);
  },
);
