import { inverseScratch, invertLu } from '../../lib/linear/inverse.js';
import { firstZeroPivot } from '../../lib/primitives/triangular/solve.js';
import { family } from '../call/family.js';
import { checkLeading, givenExchanges } from './checks.js';

/**
 * Computes A⁻¹ from the factors of `dgetrf`. To solve a system, `dgetrs` is both faster and more accurate.
 *
 * @param n - Order of A.
 * @param a - L and U. Gets A⁻¹, unless A is singular.
 * @param lda - At least max(1, n).
 * @param ipiv - The n row exchanges from `dgetrf`. Entry i is from i to n.
 * @param work - Workspace of `lwork` entries. The first gets the best `lwork`.
 * @param lwork - At least max(1, n), or −1 for a query.
 * @param info - Gets 0, or −i if argument i was refused, or i if U(i, i) is exactly zero, so that A is singular.
 * @returns `info`.
 */
export const [sgetri, dgetri, cgetri, zgetri] = family(
  'sgetri dgetri cgetri zgetri',
  'n a:x[] lda ipiv:i[] work:x[] lwork info',
  (call) => {
    const { n } = call.args;
    call.sizes('n');
    checkLeading(call, 'lda');
    call.workspace('lwork', Math.max(1, n), 'max(1, n)');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', n, n, 'update');
    const ipiv = givenExchanges(call);
    return call.run(inverseScratch(n), (ws) => firstZeroPivot(a.view) || invertLu(ws, a.view, ipiv));
  },
);
