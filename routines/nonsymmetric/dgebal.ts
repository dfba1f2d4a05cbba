import { equalizeNorms, isolateEigenvalues } from '../../lib/nonsymmetric/balance.js';
import { family } from '../call/family.js';
import { permutes, scales } from './balancing.js';

/**
 * Balances a square matrix: A ← D⁻¹·Pᵀ·A·P·D, which rounds nothing and often makes the eigenvalues more accurate.
 *
 * The permutation P moves eigenvalues that can be read off to the two ends of the diagonal. The diagonal D, of powers
 * of two, gives each other row about the norm of its column. `dgebak` undoes both in eigenvectors.
 *
 * @param job - `'P'` permutes, `'S'` scales, `'B'` does both, and `'N'` neither.
 * @param n - The order of A.
 * @param a - A. Gets the balanced matrix. Not referenced if `job` is `'N'`.
 * @param lda - At least max(1, n).
 * @param ilo - Gets the first row and column, counted from 1, of the part outside which A is now upper triangular.
 * @param ihi - Gets the last.
 * @param scale - Gets n numbers: from `ilo` to `ihi` the diagonal of D, and elsewhere the index with which that row and
 *   column were exchanged. The exchanges were made from n down to ihi + 1, then from 1 up to ilo − 1.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgebal, dgebal, cgebal, zgebal] = family(
  'sgebal dgebal cgebal zgebal',
  'job:NPSB n a:x[] lda ilo:i[1] ihi:i[1] scale:r[] info',
  (call) => {
    const { n } = call.args;
    const job = call.option('job', 'NPSB');
    call.sizes('n');
    call.leading('lda', n, 'n');
    const order = job === 'N' ? 0 : n;
    const a = call.matrix('a', order, order, 'update');
    const ilo = call.integers('ilo', 1);
    const ihi = call.integers('ihi', 1);
    const record = call.reals('scale', n, 'write');
    return call.run(0, () => {
      record.fill(1);
      const active = permutes(job) ? isolateEigenvalues([a.view], record) : { start: 0, end: n };
      if (scales(job)) equalizeNorms(a.view, active, record, call.precision);
      ilo[0] = active.start + 1;
      ihi[0] = active.end;
    });
  },
);
