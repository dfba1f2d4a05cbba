import { band } from '../../lib/core/matrix.js';
import { solveSylvester } from '../../lib/nonsymmetric/sylvester/equations.js';
import { maxAbs } from '../../lib/primitives/dense/entries.js';
import { family } from '../call/family.js';
import { SchurForm } from './schur-form.js';

/**
 * Solves Sylvester's equation op(A)·X + isgn·X·op(B) = scale·C for A and B in Schur form, by Bartels and Stewart's
 * substitution in Jonsson and Kågström's recursive form. The solution is unique if A and −isgn·B share no eigenvalue.
 *
 * @param trana - `'N'` for op(A) = A; `'C'`, or in a real routine also `'T'`, for its conjugate transpose.
 * @param tranb - The same for B.
 * @param isgn - 1 or −1.
 * @param m - The order of A, and the rows of C.
 * @param n - The order of B, and the columns of C.
 * @param a - A, as `dhseqr` leaves it. It is not read below its diagonal blocks.
 * @param lda - At least max(1, m).
 * @param b - B, likewise.
 * @param ldb - At least max(1, n).
 * @param c - C. Gets X.
 * @param ldc - At least max(1, m).
 * @param scale - Gets 1, or a smaller factor that keeps X from overflow.
 * @param info - Gets 0; −i if argument i was refused; or 1 if A and −isgn·B have eigenvalues so close that X solves a
 *   slightly changed equation.
 * @returns `info`.
 */
export const [strsyl, dtrsyl, ctrsyl, ztrsyl] = family(
  'strsyl dtrsyl ctrsyl ztrsyl',
  '-trana:NTC -tranb:NTC +trana:NC +tranb:NC isgn m n a:x[] lda b:x[] ldb c:x[] ldc scale:r[1] info',
  (call) => {
    const { isgn, m, n } = call.args;
    const letters = call.width === 2 ? 'NC' : 'NTC';
    const adjointA = call.option('trana', letters) !== 'N';
    const adjointB = call.option('tranb', letters) !== 'N';
    call.require('isgn', isgn === 1 || isgn === -1, '1 or −1');
    call.sizes('m', 'n');
    call.leading('lda', m, 'm');
    call.leading('ldb', n, 'n');
    call.leading('ldc', m, 'm');
    const [first, second] = [new SchurForm(call, ['a'], m, 'read'), new SchurForm(call, ['b'], n, 'read')];
    for (const form of [first, second]) form.requireSmallBlocks();
    const c = call.matrix('c', m, n, 'update');
    const scale = call.realResult('scale');
    return call.run((m * m + n * n) * (adjointA || adjointB ? 3 : 2), (ws) => {
      const [a, b] = [...first.copies(ws), ...second.copies(ws)];
      const floor = call.precision.epsilon * Math.max(maxAbs(a, band(-1)), maxAbs(b, band(-1)));
      const solution = solveSylvester(ws, a, b, c.view, { sign: isgn, adjointA, adjointB, floor });
      scale[0] = solution.scale;
      return Number(solution.perturbed);
    });
  },
);
