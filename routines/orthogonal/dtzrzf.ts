import { UPPER } from '../../lib/core/matrix.js';
import { factorRz } from '../../lib/qr/trapezoid.js';
import { family } from '../call/family.js';

/**
 * Computes the RZ factorization A = [R 0]·Z of an m×n upper trapezoidal matrix, with R upper triangular and Z
 * orthogonal.
 *
 * Z = Z(1)·…·Z(m), where Z(i) = I − tau(i)·v·vᵀ, and v is zero but for a one in place i and its last n − m entries.
 *
 * @param m - Rows of A.
 * @param n - Columns of A, at least m.
 * @param a - A, on and above the diagonal. Gets R there in the first m columns, and the end of each v in a row of the
 *   others.
 * @param lda - At least max(1, m).
 * @param tau - Gets the m factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, m); 1 if m = n, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [stzrzf, dtzrzf, ctzrzf, ztzrzf] = family(
  'stzrzf dtzrzf ctzrzf ztzrzf',
  'm n a:x[] lda tau:x[] work:x[] lwork info',
  (call) => {
    const { m, n } = call.args;
    call.sizes('m');
    call.atLeast('n', m, 'm');
    call.leading('lda', m, 'm');
    call.workspace('lwork', m === n ? 1 : Math.max(1, m));
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'update', UPPER);
    const tau = call.vector('tau', m, 'write');
    return call.run(m * (n - m), (ws) => factorRz(ws, a.view, tau.view));
  },
);
