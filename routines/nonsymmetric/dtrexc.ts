import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { moveEigenvalue } from '../../lib/nonsymmetric/reorder.js';
import { family } from '../call/family.js';
import { accumulated } from './outputs.js';
import { rowIndex, SchurForm } from './schur-form.js';

/**
 * Moves one diagonal block of a Schur form A = Q·T·Qᵀ to another row, by Bai and Demmel's exchanges of neighbours. A
 * 2×2 block with nearly real eigenvalues may come apart on the way.
 *
 * @param compq - `'V'` updates Q, `'N'` leaves it alone.
 * @param n - The order of T.
 * @param t - T, as `dhseqr` leaves it. It is not read below its diagonal blocks. Gets the new form.
 * @param ldt - At least max(1, n).
 * @param q - Q. Gets the new Schur vectors, if asked.
 * @param ldq - At least 1, and at least n if `q` is updated.
 * @param ifst - The row of the block to move, counted from 1. A real routine takes it in an array, which gets the first
 *   row of that block.
 * @param ilst - The row to move it to. In a real routine, the array gets the row where the block now starts, which may
 *   differ by 1.
 * @param work - Workspace of n entries.
 * @param info - Gets 0; −i if argument i was refused; or 1 if two blocks were too close to exchange. T is then a Schur
 *   form with the block at `ilst`.
 * @returns `info`.
 */
export const [strexc, dtrexc, ctrexc, ztrexc] = family(
  'strexc dtrexc ctrexc ztrexc',
  'compq:NV n t:x[] ldt q:x[] ldq -ifst:i[1] -ilst:i[1] +ifst +ilst -work:x[] info',
  (call) => {
    const { n } = call.args;
    const compq = call.option('compq', 'NV');
    call.sizes('n');
    call.leading('ldt', n, 'n');
    call.leadingIf(compq === 'V', 'ldq', n, 'n');
    const [from, to] = [rowIndex(call, 'ifst', call.width === 1), rowIndex(call, 'ilst', call.width === 1)];
    const form = new SchurForm(call, ['t'], n, 'update');
    form.requireSmallBlocks();
    const q = accumulated(call, 'q', compq);
    if (call.width === 1) call.fixedWork('work', n);
    return call.run(n * n, (ws) =>
      form.use(ws, ([t]) => {
        if (n < 2) return 0;
        const { start, at, stable } = moveEigenvalue(ws, new Pencil(t, undefined, undefined, q()), from.row, to.row);
        from.write(start);
        to.write(at);
        return stable ? 0 : 1;
      }),
    );
  },
);
