import { equalizePair, isolateInPair } from '../../lib/nonsymmetric/balance-pair.js';
import { family } from '../call/family.js';
import { permutes, scales } from './balancing.js';

/**
 * Balances a pair of square matrices: (A, B) ← Dl·Pl·(A, B)·Pr·Dr, which often makes the eigenvalues more accurate.
 *
 * The permutations move eigenvalues that can be read off to the two ends of the diagonal. The diagonal matrices bring
 * the sizes of all nonzero entries as near to 1 as they can, by Ward's method. They hold powers of two, where Fortran's
 * hold powers of ten, so nothing is rounded. `dggbak` undoes both in eigenvectors.
 *
 * @param job - `'P'` permutes, `'S'` scales, `'B'` does both, and `'N'` neither.
 * @param n - The order of A and B.
 * @param a - A. Gets the balanced matrix. Not referenced if `job` is `'N'`.
 * @param lda - At least max(1, n).
 * @param b - B, likewise.
 * @param ldb - At least max(1, n).
 * @param ilo - Gets the first row and column, counted from 1, of the part outside which the pair is now upper
 *   triangular.
 * @param ihi - Gets the last.
 * @param lscale - Gets n numbers: from `ilo` to `ihi` the diagonal of Dl, and elsewhere the index with which that row
 *   was exchanged. The exchanges were made from n down to ihi + 1, then from 1 up to ilo − 1.
 * @param rscale - Gets the same for Dr and the columns.
 * @param work - Real workspace of 6n entries, if the pair is scaled.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sggbal, dggbal, cggbal, zggbal] = family(
  'sggbal dggbal cggbal zggbal',
  'job:NPSB n a:x[] lda b:x[] ldb ilo:i[1] ihi:i[1] lscale:r[] rscale:r[] work:r[] info',
  (call) => {
    const { n } = call.args;
    const job = call.option('job', 'NPSB');
    call.sizes('n');
    call.leading('lda', n, 'n');
    call.leading('ldb', n, 'n');
    const order = job === 'N' ? 0 : n;
    const a = call.matrix('a', order, order, 'update');
    const b = call.matrix('b', order, order, 'update');
    const ilo = call.integers('ilo', 1);
    const ihi = call.integers('ihi', 1);
    const record = { left: call.reals('lscale', n, 'write'), right: call.reals('rscale', n, 'write') };
    if (scales(job)) call.fixedWork('work', 6 * n);
    return call.run(scales(job) ? n * n : 0, (ws) => {
      record.left.fill(1);
      record.right.fill(1);
      const active = permutes(job) ? isolateInPair([a.view, b.view], record) : { start: 0, end: n };
      if (scales(job)) equalizePair(ws, [a.view, b.view], active, record, 'entries');
      ilo[0] = active.start + 1;
      ihi[0] = active.end;
    });
  },
);
