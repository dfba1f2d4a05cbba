import { Matrix } from '../../lib/core/matrix.js';
import { report } from '../../lib/jacobi/sweeps.js';
import { SQUARES, SYMMETRIC_TRACE, TRACE } from '../../lib/jacobi/tensor/angles.js';
import { diagonalizeEntries, NOT_SYMMETRIC, tensorScratch } from '../../lib/jacobi/tensor/diagonalize.js';
import { copy } from '../../lib/kernels/index.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { family } from '../call/family.js';

/**
 * Makes a real n×n×…×n tensor A of order d as nearly diagonal as it can by an orthogonal factor in each mode: A = S ×₁
 * U₁ ×₂ U₂ … with core S. The methods are Begović Kovač's and Perković's, and reach a stationary point. An extension:
 * LAPACK has no such routine.
 *
 * - `F` maximizes the sum of the squares on the diagonal (Algorithm 8 of Perković's thesis).
 * - `T` maximizes the trace (Algorithm 11).
 * - `S` maximizes the trace of a symmetric tensor, with the same factor in all modes (Algorithm 12).
 * - `M` is `S` with the angle that is best for one mode alone (Algorithm 13). It need not converge.
 *
 * The diagonal comes out descending. It is not negative, except from `S` and `M` with an even d.
 *
 * @param method - See above.
 * @param start - `I` to start from identity factors, `H` from the higher-order SVD.
 * @param d - The number of modes, at least 3.
 * @param n - The size of each.
 * @param a - A: nᵈ entries without padding, the first index fastest. Gets S.
 * @param u - Gets the d factors side by side, n×dn.
 * @param ldu - At least max(1, n).
 * @param eta - From 0 to 2/n. A sweep passes over a plane whose slope is less than `eta` times the gradient's norm.
 *   Keep it small, such as 1/(1000n).
 * @param tol - At least 0. The sweeps end when S is diagonal to rounding, or when one takes less than 1% off `off` and
 *   changes the objective by at most `tol`·‖A‖ (‖A‖² for `F`).
 * @param maxswp - The most sweeps to make, at least 1.
 * @param off - Gets the Frobenius norm of what is left off the diagonal.
 * @param nsweep - Gets the number of sweeps.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 1, or −1 to ask for the best size.
 * @param info - Gets 0; −i if argument i was refused; 1 if `maxswp` sweeps did not settle, with the last iterate in the
 *   outputs; or 2 if the method is `S` or `M` and A, which is left as it was, is not symmetric.
 * @returns `info`.
 */
export const [stdiag, dtdiag] = family(
  'stdiag dtdiag',
  'method:FTSM start:IH d n a:r[] u:x[] ldu eta:r tol:r maxswp off:r[1] nsweep:i[1] work:x[] lwork info',
  (call) => {
    const { d, n, eta, tol, maxswp } = call.args;
    const letter = call.option('method', 'FTSM');
    const hosvd = call.option('start', 'IH') === 'H';
    call.atLeast('d', 3);
    call.sizes('n');
    call.leading('ldu', n, 'n');
    call.real('eta');
    call.require('eta', !(eta < 0 || eta > 2 / n), `from 0 to 2/n = ${2 / n}`);
    call.real('tol');
    call.require('tol', !(tol < 0), 'at least 0');
    call.atLeast('maxswp', 1);
    call.workspace('lwork', 1);
    if (call.answerQuery()) return 0;
    const a = Matrix.of(call.reals('a', n ** d, 'update'), n ** d);
    const u = call.matrix('u', n, d * n, 'write');
    const off = call.reals('off', 1, 'write');
    const nsweep = call.integers('nsweep', 1);
    const objective = letter === 'F' ? SQUARES : letter === 'S' ? SYMMETRIC_TRACE : TRACE;
    const method = { objective, symmetric: 'SM'.includes(letter), hosvd, eta, tolerance: tol, maxSweeps: maxswp };
    return call.run(a.rows + tensorScratch(n, d), (ws) => {
      const core = clone(ws, a);
      const outcome = diagonalizeEntries(ws, core, u.view, method);
      off[0] = outcome.off;
      if (outcome.info !== NOT_SYMMETRIC) copy(core, a);
      return report(outcome, nsweep);
    });
  },
);
