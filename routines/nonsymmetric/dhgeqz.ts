import { band, UPPER } from '../../lib/core/matrix.js';
import { schurScratch } from '../../lib/nonsymmetric/decompose.js';
import { Pencil } from '../../lib/nonsymmetric/pencil.js';
import { schur } from '../../lib/nonsymmetric/schur.js';
import { family } from '../call/family.js';
import { activePart, requireTriangularOutside } from './active-part.js';
import { accumulated, eigenvalueOutputs } from './outputs.js';

/**
 * Computes the eigenvalues α/β of a pair of an upper Hessenberg H and an upper triangular T, and if asked its
 * generalized Schur form, H = Q·S·Zᵀ and T = Q·P·Zᵀ, by the QZ iteration with early deflation.
 *
 * Q and Z are orthogonal. S and P are upper triangular, with α and β on their diagonals, except that S has a 2×2 block
 * for each conjugate pair. There the block of P is diagonal and positive.
 *
 * @param job - `'E'` computes the eigenvalues, `'S'` S and P as well.
 * @param compq - `'N'` leaves `q` alone, `'I'` writes Q to it, and `'V'` multiplies it by Q on the right.
 * @param compz - `'N'` leaves `z` alone, `'I'` writes Z to it, and `'V'` multiplies it by Z on the right.
 * @param n - The order of H and T.
 * @param ilo - With `ihi`, the rows and columns to work on, counted from 1: outside them the pair must be upper
 *   triangular. Pass 1 and n for all.
 * @param ihi - From ilo − 1 to n.
 * @param h - H, which is not read below the subdiagonal. Gets S, or only its diagonal blocks if `job` is `'E'`.
 * @param ldh - At least n.
 * @param t - T, which is not read below the diagonal. Gets P likewise.
 * @param ldt - At least n.
 * @param alphar - Gets the real parts of the n numerators α.
 * @param alphai - Gets their imaginary parts. A conjugate pair is adjacent, with the positive part first.
 * @param alpha - Gets the n numerators α.
 * @param beta - Gets the n denominators β, which are nonnegative.
 * @param q - An n×n matrix: see `compq`.
 * @param ldq - At least 1, and at least n unless `compq` is `'N'`.
 * @param z - An n×n matrix: see `compz`.
 * @param ldz - At least 1, and at least n unless `compz` is `'N'`.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least max(1, n), or −1 to ask for the best size.
 * @param rwork - Real workspace of n entries.
 * @param info - Gets 0; −i if argument i was refused; or i > 0 if the QZ iteration gave up. Then the eigenvalues after
 *   the i-th are right, but the pair is not in Schur form.
 * @returns `info`.
 */
export const [shgeqz, dhgeqz, chgeqz, zhgeqz] = family(
  'shgeqz dhgeqz chgeqz zhgeqz',
  `job:ES compq:NIV compz:NIV n ilo ihi h:x[] ldh t:x[] ldt -alphar:r[] -alphai:r[] +alpha:x[] beta:x[] q:x[] ldq
   z:x[] ldz work:x[] lwork +rwork:r[] info`,
  (call) => {
    const { n } = call.args;
    const goal = call.option('job', 'ES') === 'S' ? 'form' : 'values';
    const compq = call.option('compq', 'NIV');
    const compz = call.option('compz', 'NIV');
    const active = activePart(call, true);
    call.atLeast('ldh', n, 'n');
    call.atLeast('ldt', n, 'n');
    call.leadingIf(compq !== 'N', 'ldq', n, 'n');
    call.leadingIf(compz !== 'N', 'ldz', n, 'n');
    call.workspace('lwork', Math.max(1, n), 'max(1, n)');
    if (call.answerQuery()) return 0;
    const h = call.matrix('h', n, n, 'update', band(-1));
    requireTriangularOutside(call, 'h', h.view, active, 'iteration');
    const t = call.matrix('t', n, n, 'update', UPPER);
    const write = eigenvalueOutputs(call, 'alpha');
    const q = accumulated(call, 'q', compq);
    const z = accumulated(call, 'z', compz);
    if (call.width === 2) call.fixedWork('rwork', n);
    return call.run(schurScratch(n), (ws) => write(schur(ws, new Pencil(h.view, t.view, q(), z(), goal), active)));
  },
);
