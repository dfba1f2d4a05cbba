import { formTridiagonalizer } from '../../lib/symmetric/tridiagonalize.js';
import { family } from '../call/family.js';
import { checkTriangle } from '../call/triangles.js';
import { reflectorsPart, turned } from './stages.js';

/**
 * Forms the orthogonal or unitary Q that `dsytrd` stored.
 *
 * @param uplo - As it was given to `dsytrd`.
 * @param n - Order of Q.
 * @param a - The reflectors. Gets Q.
 * @param lda - At least max(1, n).
 * @param tau - The factors of the reflectors, one fewer than the order of Q.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n − 1), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sorgtr, dorgtr, cungtr, zungtr] = family(
  'sorgtr dorgtr cungtr zungtr',
  'uplo:UL n a:x[] lda tau:x[] work:x[] lwork info',
  (call) => {
    const { n } = call.args;
    const lower = checkTriangle(call);
    call.workspace('lwork', Math.max(1, n - 1), 'max(1, n − 1)');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', n, n, 'update', reflectorsPart(lower));
    const tau = call.vector('tau', n - 1, 'read');
    return call.run(lower ? 0 : n * n, (ws) => formTridiagonalizer(ws, turned(a, lower), turned(tau, lower)));
  },
);
