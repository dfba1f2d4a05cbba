import { undoIsolation, undoScaling } from '../../lib/nonsymmetric/balance.js';
import { family } from '../call/family.js';
import { activePart } from './active-part.js';
import { balancingRecord, permutes, scales } from './balancing.js';

/**
 * Turns eigenvectors of a matrix that `dgebal` balanced into those of the original.
 *
 * @param job - As given to `dgebal`.
 * @param side - `'L'` for left eigenvectors, `'R'` for right ones.
 * @param n - Rows of V.
 * @param ilo - As `dgebal` gave it.
 * @param ihi - As `dgebal` gave it.
 * @param scale - The n numbers that `dgebal` gave.
 * @param m - Columns of V.
 * @param v - The eigenvectors V. Gets those of the original matrix, not normalized.
 * @param ldv - At least max(1, n).
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [sgebak, dgebak, cgebak, zgebak] = family(
  'sgebak dgebak cgebak zgebak',
  'job:NPSB side:LR n ilo ihi scale:r[] m v:x[] ldv info',
  (call) => {
    const { n, m } = call.args;
    const job = call.option('job', 'NPSB');
    const side = call.option('side', 'LR') === 'L' ? 'left' : 'right';
    const active = activePart(call);
    call.sizes('m');
    call.leading('ldv', n, 'n');
    const order = job === 'N' || m === 0 ? 0 : n;
    const record = balancingRecord(call, 'scale', order, job, active);
    const v = call.matrix('v', order, m, 'update');
    return call.run(0, () => {
      if (order === 0) return;
      if (scales(job)) undoScaling(v.view, side, active, record);
      if (permutes(job)) undoIsolation(v.view, active, record);
    });
  },
);
