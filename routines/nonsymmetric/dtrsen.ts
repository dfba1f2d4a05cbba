import { clusterConditions, conditionScratch, subspaceConditions } from '../../lib/nonsymmetric/condition.js';
import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { reorder } from '../../lib/nonsymmetric/reorder.js';
import { family } from '../call/family.js';
import { accumulated, eigenvalueOutputs } from './outputs.js';
import { SchurForm } from './schur-form.js';

/**
 * Reorders a Schur form A = Q·T·Qᵀ so that chosen eigenvalues come first. The first m columns of Q then span their
 * invariant subspace. If asked, it computes the reciprocal condition numbers of their mean and of that subspace.
 *
 * @param job - `'E'` computes `s`, `'V'` `sep`, `'B'` both, and `'N'` neither.
 * @param compq - `'V'` updates Q, `'N'` leaves it alone.
 * @param select - n logicals. Choosing one of a real problem's conjugate pair chooses both. A workspace query reads
 *   these and the form too.
 * @param n - The order of T.
 * @param t - T, as `dhseqr` leaves it. It is not read below its diagonal blocks. Gets the new form.
 * @param ldt - At least max(1, n).
 * @param q - Q. Gets the new Schur vectors, if asked.
 * @param ldq - At least 1, and at least n if `q` is updated.
 * @param wr - Gets the real parts of the n eigenvalues, in the order of the diagonal.
 * @param wi - Gets their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param w - Gets the n eigenvalues, in the order of the diagonal.
 * @param m - Gets the number of eigenvalues chosen.
 * @param s - Gets a lower bound on that of the mean, whose error is about ε·‖T‖/s.
 * @param sep - Gets an estimate of that of the subspace, whose error is an angle of about ε·‖T‖/sep.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1; m·(n − m) with `s` alone, 2m·(n − m) with `sep`, and in a real routine n with neither. −1
 *   asks for the best size.
 * @param iwork - Workspace of `liwork` integers. Its first gets the best `liwork`.
 * @param liwork - At least 1, and m·(n − m) with `sep`, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; or 1 if some eigenvalues were too close to exchange. T is then
 *   partly reordered, and `s` and `sep` are 0.
 * @returns `info`.
 */
export const [strsen, dtrsen, ctrsen, ztrsen] = family(
  'strsen dtrsen ctrsen ztrsen',
  `job:NEVB compq:NV select:b[] n t:x[] ldt q:x[] ldq -wr:r[] -wi:r[] +w:x[] m:i[1] s:r[1] sep:r[1] work:x[] lwork
   -iwork:i[] -liwork info`,
  (call) => {
    const { n } = call.args;
    const job = call.option('job', 'NEVB');
    const compq = call.option('compq', 'NV');
    call.sizes('n');
    call.leading('ldt', n, 'n');
    call.leadingIf(compq === 'V', 'ldq', n, 'n');
    const [ofValues, ofSubspace] = ['EB'.includes(job), 'VB'.includes(job)];
    const form = new SchurForm(call, ['t'], n, 'update');
    const { count, chosen } = form.selection(true);
    const coupling = count * (n - count);
    call.workspace('lwork', Math.max(1, ofSubspace ? 2 * coupling : ofValues ? coupling : call.width === 1 ? n : 1));
    if (call.width === 1) call.workspace('liwork', Math.max(1, ofSubspace ? coupling : 1));
    if (call.answerQuery()) return 0;
    form.requireSmallBlocks();
    const q = accumulated(call, 'q', compq);
    const write = eigenvalueOutputs(call, 'w');
    const m = call.integers('m', 1);
    const s = call.reals('s', Number(ofValues), 'write');
    const sep = call.reals('sep', Number(ofSubspace), 'write');
    return call.run(n * n + (job === 'N' ? 0 : conditionScratch(n, 1)), (ws) =>
      form.use(ws, ([t]) => {
        const { values, stable } = reorder(ws, new Pencil(t, undefined, undefined, q()), chosen);
        m[0] = count;
        if (ofValues) s[0] = stable ? clusterConditions(ws, [t], count)[0] : 0;
        if (ofSubspace) sep[0] = stable ? subspaceConditions(ws, [t], count, 'one-norm')[0] : 0;
        return write({ values, info: stable ? 0 : 1 });
      }),
    );
  },
);
