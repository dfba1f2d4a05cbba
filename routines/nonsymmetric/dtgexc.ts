import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { moveEigenvalue } from '../../lib/nonsymmetric/reorder.js';
import { family } from '../call/family.js';
import { accumulated } from './outputs.js';
import { rowIndex, SchurForm } from './schur-form.js';

/**
 * Moves one diagonal block of a generalized Schur form Q·(A, B)·Zᵀ to another row, by Kågström's exchanges of
 * neighbours. A 2×2 block with nearly real eigenvalues may come apart on the way.
 *
 * @param wantq - Whether to update Q.
 * @param wantz - Whether to update Z.
 * @param n - The order of A and B.
 * @param a - A, as `dgges` leaves it. It is not read below its diagonal blocks. Gets the new form.
 * @param lda - At least max(1, n).
 * @param b - B, which is not read below the diagonal. Gets the new form.
 * @param ldb - At least max(1, n).
 * @param q - Q. Gets the new left Schur vectors, if asked.
 * @param ldq - At least 1, and at least n if `q` is updated.
 * @param z - Z. Gets the new right Schur vectors, if asked.
 * @param ldz - At least 1, and at least n if `z` is updated.
 * @param ifst - The row of the block to move, counted from 1. A real routine takes it in an array, which gets the first
 *   row of that block.
 * @param ilst - The row to move it to. Gets the row where the block now starts, which in a real routine may differ by
 *   1.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 4n + 16, or 1 if n is at most 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; or 1 if two blocks were too close to exchange. The pair is then a
 *   Schur form with the block at `ilst`.
 * @returns `info`.
 */
export const [stgexc, dtgexc, ctgexc, ztgexc] = family(
  'stgexc dtgexc ctgexc ztgexc',
  'wantq:b wantz:b n a:x[] lda b:x[] ldb q:x[] ldq z:x[] ldz -ifst:i[1] +ifst ilst:i[1] -work:x[] -lwork info',
  (call) => {
    const { n } = call.args;
    const [wantq, wantz] = [call.flag('wantq'), call.flag('wantz')];
    call.sizes('n');
    call.leading('lda', n, 'n');
    call.leading('ldb', n, 'n');
    call.leadingIf(wantq, 'ldq', n, 'n');
    call.leadingIf(wantz, 'ldz', n, 'n');
    const [from, to] = [rowIndex(call, 'ifst', call.width === 1), rowIndex(call, 'ilst', true)];
    if (call.width === 1) call.workspace('lwork', n > 1 ? 4 * n + 16 : 1, n > 1 ? '4n + 16' : undefined);
    if (call.answerQuery()) return 0;
    const form = new SchurForm(call, ['a', 'b'], n, 'update');
    form.requireSmallBlocks();
    const q = accumulated(call, 'q', wantq ? 'V' : 'N');
    const z = accumulated(call, 'z', wantz ? 'V' : 'N');
    return call.run(2 * n * n, (ws) =>
      form.use(ws, ([a, b]) => {
        if (n < 2) return 0;
        const { start, at, stable } = moveEigenvalue(ws, new Pencil(a, b, q(), z()), from.row, to.row);
        from.write(start);
        to.write(at);
        return stable ? 0 : 1;
      }),
    );
  },
);
