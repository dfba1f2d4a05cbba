import { band } from '../../lib/core/matrix.js';
import { schurScratch } from '../../lib/nonsymmetric/decompose.js';
import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { schur } from '../../lib/nonsymmetric/schur.js';
import { family } from '../call/family.js';
import { activePart, requireTriangularOutside } from './active-part.js';
import { accumulated, eigenvalueOutputs } from './outputs.js';

/**
 * Computes the eigenvalues of an upper Hessenberg matrix, and if asked its Schur form H = Z·T·Zᵀ, by the QR
 * iteration with early deflation.
 *
 * Z is orthogonal and T upper triangular, but for a 2×2 block for each conjugate pair. Such a block has equal diagonal
 * entries, and the other two have opposite signs. The eigenvalues come in the order of T's diagonal.
 *
 * @param job - `'E'` computes the eigenvalues, `'S'` T as well.
 * @param compz - `'N'` leaves `z` alone, `'I'` writes Z to it, and `'V'` multiplies it by Z on the right.
 * @param n - The order of H.
 * @param ilo - With `ihi`, the rows and columns to work on, counted from 1: outside them H must be upper triangular.
 *   Pass what `dgebal` gave, or 1 and n.
 * @param ihi - See `ilo`. 1 ≤ ilo ≤ ihi ≤ n, or ilo = 1 and ihi = 0 if n is 0.
 * @param h - H, which is not read below the subdiagonal. Gets T if `job` is `'S'`, and is overwritten in any case.
 * @param ldh - At least max(1, n).
 * @param wr - Gets the real parts of the n eigenvalues.
 * @param wi - Gets their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param w - Gets the n eigenvalues.
 * @param z - An n×n matrix: see `compz`.
 * @param ldz - At least 1, and at least n unless `compz` is `'N'`.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n), or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; or i > 0 if the QR iteration gave up. Then the eigenvalues after
 *   the i-th are right, and the others are those of the leading i×i block of `h`.
 * @returns `info`.
 */
export const [shseqr, dhseqr, chseqr, zhseqr] = family(
  'shseqr dhseqr chseqr zhseqr',
  'job:ES compz:NIV n ilo ihi h:x[] ldh -wr:r[] -wi:r[] +w:x[] z:x[] ldz work:x[] lwork info',
  (call) => {
    const { n } = call.args;
    const goal = call.option('job', 'ES') === 'S' ? 'form' : 'values';
    const compz = call.option('compz', 'NIV');
    const active = activePart(call);
    call.leading('ldh', n, 'n');
    call.leadingIf(compz !== 'N', 'ldz', n, 'n');
    call.workspace('lwork', Math.max(1, n), 'max(1, n)');
    if (call.answerQuery()) return 0;
    const h = call.matrix('h', n, n, 'update', band(-1));
    requireTriangularOutside(call, 'h', h.view, active, 'iteration');
    const write = eigenvalueOutputs(call, 'w');
    const z = accumulated(call, 'z', compz);
    return call.run(schurScratch(n), (ws) =>
      write(schur(ws, new Pencil(h.view, undefined, undefined, z(), goal), active)),
    );
  },
);
