import { family } from '../call/family.js';
import { checkTriangle, hermitian } from '../call/triangles.js';
import { runReduction } from './stages.js';

/**
 * Reduces a symmetric or Hermitian matrix to a real tridiagonal one, A = Q·T·Qᴴ, by blocked Householder reflectors H(i)
 * = I − tau(i)·v·vᴴ. `dorgtr` forms Q, and `dormtr` multiplies by it.
 *
 * - With `'L'`, Q = H(1)·…·H(n − 1), and v is i zeros, a one, then what is stored in column i below T.
 * - With `'U'`, Q = H(n − 1)·…·H(1), and v is what is stored in column i + 1 above T, a one, then zeros.
 *
 * To keep the small eigenvalues of a graded matrix, take `'L'` if its large entries come first, and else `'U'`.
 *
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored.
 * @param n - Order of A.
 * @param a - A. Gets T's half and the reflectors, in the same triangle. The other is neither read nor changed.
 * @param lda - At least max(1, n).
 * @param d - Gets the n diagonal entries of T.
 * @param e - Gets the n − 1 entries beside them.
 * @param tau - Gets the n − 1 factors of the reflectors.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [ssytrd, dsytrd, chetrd, zhetrd] = family(
  'ssytrd dsytrd chetrd zhetrd',
  'uplo:UL n a:x[] lda d:r[] e:r[] tau:x[] work:x[] lwork info',
  (call) => {
    const lower = checkTriangle(call);
    call.workspace('lwork', 1);
    if (call.answerQuery()) return 0;
    return runReduction(call, hermitian(call, 'a', lower, call.args.n), lower);
  },
);
