import { OuterFactor } from '../../lib/svd/outer-factor.js';
import { family } from '../call/family.js';
import { readReflectors } from './stored-reflectors.js';

/**
 * Forms the first n columns of the Q, or the first m rows of the Pᵀ, that `dgebrd` stored.
 *
 * @param vect - `'Q'` forms Q, from the reduction of an m×k matrix; `'P'` forms Pᵀ, from that of a k×n matrix.
 * @param m - Rows of the result. For Pᵀ, from min(n, k) to n.
 * @param n - Columns of the result. For Q, from min(m, k) to m.
 * @param k - The other dimension of the matrix that was reduced.
 * @param a - The reflectors, as `dgebrd` left them. Gets the m×n result.
 * @param lda - At least max(1, m).
 * @param tau - The min(m, k) entries of `tauq`, or the min(n, k) of `taup`.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, min(m, n)), or −1 to ask for the best size.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sorgbr, dorgbr, cungbr, zungbr] = family(
  'sorgbr dorgbr cungbr zungbr',
  'vect:QP m n k a:x[] lda tau:x[] work:x[] lwork info',
  (call) => {
    const { m, n, k } = call.args;
    const isQ = call.option('vect', 'QP') === 'Q';
    call.sizes('m', 'n');
    if (isQ) call.require('n', !(n > m || n < Math.min(m, k)), `from min(m, k) = ${Math.min(m, k)} to m = ${m}`);
    else call.require('n', !(m > n || m < Math.min(n, k)), `such that min(n, k) ≤ m ≤ n, with m = ${m} and k = ${k}`);
    call.sizes('k');
    call.leading('lda', m, 'm');
    call.workspace('lwork', Math.max(1, Math.min(m, n)), 'max(1, min(m, n))');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'update', null);
    const tau = readReflectors(call, isQ, a.view);
    return call.run(isQ ? 0 : m * n, (ws) => {
      if (isQ) OuterFactor.q(a.view, tau.view, k).form(ws, a.view);
      else OuterFactor.p(a.view, tau.view, k).conj.form(ws, a.view.t);
    });
  },
);
