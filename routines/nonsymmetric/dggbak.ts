import { undoIsolation, undoScaling } from '../../lib/nonsymmetric/balance.js';
import { family } from '../call/family.js';
import { balancingRecord, permutes, scales } from './balancing.js';

/**
 * Turns eigenvectors of a pair that `dggbal` balanced into those of the original.
 *
 * @param job - As given to `dggbal`.
 * @param side - `'L'` for left eigenvectors, `'R'` for right ones.
 * @param n - Rows of V.
 * @param ilo - As `dggbal` gave it.
 * @param ihi - As `dggbal` gave it.
 * @param lscale - The n numbers that `dggbal` gave. Read only for left eigenvectors.
 * @param rscale - Likewise, for right ones.
 * @param m - Columns of V.
 * @param v - The eigenvectors V. Gets those of the original pair, not normalized.
 * @param ldv - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sggbak, dggbak, cggbak, zggbak] = family(
  'sggbak dggbak cggbak zggbak',
  'job:NPSB side:LR n ilo ihi lscale:r[] rscale:r[] m v:x[] ldv info',
  (call) => {
    const { n, ilo, ihi, m } = call.args;
    const job = call.option('job', 'NPSB');
    const left = call.option('side', 'LR') === 'L';
    call.sizes('n');
    if (n === 0 && ihi === 0) call.between('ilo', 1, 1, 'max(1, n)');
    else call.atLeast('ilo', 1);
    call.between('ihi', n === 0 ? 0 : ilo, n, 'n');
    call.sizes('m');
    call.leading('ldv', n, 'n');
    const active = { start: ilo - 1, end: ihi };
    const order = job === 'N' || m === 0 ? 0 : n;
    const record = balancingRecord(call, left ? 'lscale' : 'rscale', order, job, active);
    const v = call.matrix('v', order, m, 'update');
    return call.run(0, () => {
      if (order === 0) return;
      // On both sides the vectors are multiplied by the factors.
      if (scales(job)) undoScaling(v.view, 'right', active, record);
      if (permutes(job)) undoIsolation(v.view, active, record);
    });
  },
);
