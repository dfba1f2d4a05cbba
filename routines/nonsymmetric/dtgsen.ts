import { clusterConditions, conditionScratch, subspaceConditions } from '../../lib/nonsymmetric/condition.js';
import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { reorder } from '../../lib/nonsymmetric/reorder.js';
import { family } from '../call/family.js';
import { accumulated, eigenvalueOutputs } from './outputs.js';
import { SchurForm } from './schur-form.js';

/**
 * Reorders a generalized Schur form Q·(A, B)·Zᵀ so that chosen eigenvalues come first. The first m columns of Q and Z
 * then span their deflating subspaces. If asked, it computes reciprocal condition numbers of those eigenvalues and
 * subspaces, after Kågström and Poromaa.
 *
 * @param ijob - 0 only reorders. 1 also computes `pl` and `pr`; 2 `dif`, as upper bounds; 3 `dif`, by the 1-norm
 *   estimator, at five times the cost. 4 is 1 and 2, and 5 is 1 and 3.
 * @param wantq - Whether to update Q.
 * @param wantz - Whether to update Z.
 * @param select - n logicals. Choosing one of a real problem's conjugate pair chooses both. A workspace query reads
 *   these and the form too.
 * @param n - The order of A and B.
 * @param a - A, as `dgges` leaves it. It is not read below its diagonal blocks. Gets the new form.
 * @param lda - At least max(1, n).
 * @param b - B, which is not read below the diagonal. Gets the new form.
 * @param ldb - At least max(1, n).
 * @param alphar - Gets the real parts of the n numerators α.
 * @param alphai - Gets their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param alpha - Gets the n numerators α.
 * @param beta - Gets the n denominators β, which are nonnegative.
 * @param q - Q. Gets the new left Schur vectors, if asked.
 * @param ldq - At least 1, and at least n if `q` is updated.
 * @param z - Z. Gets the new right Schur vectors, if asked.
 * @param ldz - At least 1, and at least n if `z` is updated.
 * @param m - Gets the number of eigenvalues chosen.
 * @param pl - Gets a lower bound on the reciprocal norm of the left spectral projector. The eigenvalues' chordal error
 *   is about ε·‖(A, B)‖/pl.
 * @param pr - Gets that of the right one.
 * @param dif - Gets the estimates of the two separations, Difu and Difl.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 4n + 16, or in a complex routine 1; 2m·(n − m) if `ijob` is 1, 2 or 4; and twice that if it
 *   is 3 or 5. −1 asks for the best size.
 * @param iwork - Workspace of `liwork` integers. Its first gets the best `liwork`.
 * @param liwork - At least 1; n + 6, or in a complex routine n + 2, unless `ijob` is 0; and 2m·(n − m) if it is 3 or 5.
 *   −1 asks for the best size.
 * @param info - Gets 0; −i if argument i was refused; or 1 if some eigenvalues were too close to exchange. The pair is
 *   then partly reordered, and `pl`, `pr` and `dif` are 0.
 * @returns `info`.
 */
export const [stgsen, dtgsen, ctgsen, ztgsen] = family(
  'stgsen dtgsen ctgsen ztgsen',
  `ijob wantq:b wantz:b select:b[] n a:x[] lda b:x[] ldb -alphar:r[] -alphai:r[] +alpha:x[] beta:x[] q:x[] ldq z:x[] ldz
   m:i[1] pl:r[1] pr:r[1] dif:r[] work:x[] lwork iwork:i[] liwork info`,
  (call) => {
    const { ijob, n, lwork, liwork } = call.args;
    call.between('ijob', 0, 5, 'the last job');
    const [wantq, wantz] = [call.flag('wantq'), call.flag('wantz')];
    call.sizes('n');
    call.leading('lda', n, 'n');
    call.leading('ldb', n, 'n');
    call.leadingIf(wantq, 'ldq', n, 'n');
    call.leadingIf(wantz, 'ldz', n, 'n');
    const [ofValues, ofSubspaces, byNorm] = [ijob === 1 || ijob > 3, ijob > 1, ijob === 3 || ijob === 5];
    const readsNothing = ijob === 0 && (lwork === -1 || liwork === -1);
    const form = new SchurForm(call, ['a', 'b'], readsNothing ? 0 : n, 'update');
    const { count, chosen } = form.selection(true);
    const coupling = ijob === 0 ? 0 : 2 * count * (n - count);
    call.workspace('lwork', Math.max(call.width === 1 ? 4 * n + 16 : 1, byNorm ? 2 * coupling : coupling));
    call.workspace('liwork', ijob === 0 ? 1 : Math.max(n + (call.width === 1 ? 6 : 2), byNorm ? coupling : 0));
    if (call.answerQuery()) return 0;
    form.requireSmallBlocks();
    const write = eigenvalueOutputs(call, 'alpha');
    const q = accumulated(call, 'q', wantq ? 'V' : 'N');
    const z = accumulated(call, 'z', wantz ? 'V' : 'N');
    const m = call.integers('m', 1);
    const [pl, pr] = (['pl', 'pr'] as const).map((name) => call.reals(name, Number(ofValues), 'write'));
    const dif = call.reals('dif', ofSubspaces ? 2 : 0, 'write');
    return call.run(2 * n * n + (ijob === 0 ? 0 : conditionScratch(n, 2)), (ws) =>
      form.use(ws, (pair) => {
        const { values, stable } = reorder(ws, new Pencil(pair[0], pair[1], q(), z()), chosen);
        m[0] = count;
        if (ofValues) [pl[0], pr[0]] = stable ? clusterConditions(ws, pair, count) : [0, 0];
        if (ofSubspaces) dif.set(stable ? subspaceConditions(ws, pair, count, byNorm ? 'one-norm' : 'signs') : [0, 0]);
        return write({ values, info: stable ? 0 : 1 });
      }),
    );
  },
);
