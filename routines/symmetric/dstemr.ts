import { isScaledDominant } from '../../lib/symmetric/tridiagonal.js';
import { family } from '../call/family.js';
import { checkSubset, solveByMrrr } from './chosen-values.js';
import { diagonals, tridiagonalProblem, wantsVectors } from './problems.js';
import { checkLengths } from './work-arrays.js';

/**
 * Computes chosen eigenvalues and, if asked, their eigenvectors, of a real symmetric tridiagonal matrix T, by Dhillon
 * and Parlett's multiple relatively robust representations (MRRR), in O(n) operations for each pair. The vectors are
 * checked, and where a tight cluster defeats MRRR they are found another way.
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
 * @param m - Gets the number of eigenvalues found.
 * @param w - Has n entries, and gets the m eigenvalues, ascending.
 * @param z - With vectors, gets the m orthonormal eigenvectors as columns. It needs no room for more.
 * @param ldz - At least 1, and with vectors at least n.
 * @param nzc - The columns that `z` has room for; or −1 to ask how many are needed, which the first entry of `z` gets.
 * @param isuppz - With vectors, gets 2m entries: the first and the last row in which each is not zero, counted from 1.
 * @param tryrac - A logical, which is cleared unless T is scaled diagonally dominant, and so determines its eigenvalues
 *   to high relative accuracy. They are computed to that accuracy either way.
 * @param work - Real workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, and 18n with vectors, else 12n. If any of the lengths is −1, the call only asks for the
 *   best sizes.
 * @param iwork - Workspace of `liwork` entries. Its first gets the best `liwork`.
 * @param liwork - At least 1, and 10n with vectors, else 8n.
 * @param info - Gets 0, or −i if argument i was refused, or i if i eigenvectors did not converge.
 * @returns `info`.
 */
export const [sstemr, dstemr, cstemr, zstemr] = family(
  'sstemr dstemr cstemr zstemr',
  `jobz:NV range:AVI n d:r[] e:r[] vl:r vu:r il iu m:i[1] w:r[] z:x[] ldz nzc isuppz:i[] tryrac:b[1]
   work:r[] lwork iwork:i[] liwork info`,
  (call) => {
    const { n, nzc } = call.args;
    const vectors = wantsVectors(call);
    const range = call.option('range', 'AVI');
    call.sizes('n');
    const subset = checkSubset(call, range);
    call.leadingIf(vectors, 'ldz', n, 'n');
    const lwork = (vectors ? 18 : 12) * n;
    checkLengths(call, [lwork, lwork, 0, (vectors ? 10 : 8) * n]);
    if (nzc !== -1) call.atLeast('nzc', vectors && 'first' in subset ? subset.count : 0, 'the number of vectors');
    if (nzc !== -1 && call.answerQuery()) return 0;
    const t = diagonals(call, 'read');
    const problem = tridiagonalProblem(t);
    const columns = vectors ? problem.count(subset) : 0;
    if (nzc === -1) {
      const z = call.floats('z', call.width);
      if (!call.answerQuery()) call.run(0, () => {});
      z.fill(0, 0, call.width)[0] = columns;
      return 0;
    }
    call.require('nzc', nzc >= columns, `at least the number of vectors, ${columns}`);
    const tryrac = call.integers('tryrac', 1);
    const info = solveByMrrr(call, problem, subset, vectors);
    if (!isScaledDominant(t.d, t.e)) tryrac[0] = 0;
    return info;
  },
);
