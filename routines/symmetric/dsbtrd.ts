import { setIdentity } from '../../lib/primitives/dense/entries.js';
import { tridiagonalizeBand } from '../../lib/symmetric/band/tridiagonalize-band.js';
import { bandScratch, WorkingBand } from '../../lib/symmetric/band/working-band.js';
import { family } from '../call/family.js';
import { lowerHalf, storedBelow } from '../call/triangles.js';
import { checkBand, hermitianBand } from './bands.js';
import { diagonals } from './problems.js';
import { fixedWork } from './work-arrays.js';

/**
 * Reduces a symmetric or Hermitian band matrix to a real tridiagonal one, A = Q·T·Qᴴ, by rotations within the band, in
 * about 6n²·kd operations without Q.
 *
 * @param vect - `'N'` for T alone, `'V'` to form Q, `'U'` to multiply `q` by Q.
 * @param uplo - `'U'` or `'L'`: the triangle of A that is stored.
 * @param n - Order of A.
 * @param kd - Diagonals of A on each side of the main one.
 * @param ab - A's triangle in band storage. Its main diagonal and the next get those of T.
 * @param ldab - At least kd + 1.
 * @param d - Gets the n diagonal entries of T.
 * @param e - Gets the n − 1 entries beside them.
 * @param q - Gets Q; with `'U'`, it holds an n×n X and gets X·Q. Not referenced with `'N'`.
 * @param ldq - At least max(1, n), unless `vect` is `'N'`.
 * @param work - Workspace of n entries.
 * @param info - Gets 0, or −i if argument i was refused.
 * @returns `info`.
 */
export const [ssbtrd, dsbtrd, chbtrd, zhbtrd] = family(
  'ssbtrd dsbtrd chbtrd zhbtrd',
  'vect:NVU uplo:UL n kd ab:x[] ldab d:r[] e:r[] q:x[] ldq work:x[] info',
  (call) => {
    const { n, kd } = call.args;
    const vect = call.option('vect', 'NVU');
    const lower = checkBand(call);
    if (vect !== 'N') call.leading('ldq', n, 'n');
    fixedWork(call, n, n);
    const a = hermitianBand(call, 'ab', kd, lower, 'update');
    const { d, e } = diagonals(call, 'write');
    const q = vect === 'N' ? undefined : call.matrix('q', n, n, vect === 'U' ? 'update' : 'write');
    return call.run(bandScratch(n, kd), (ws) => {
      if (q && vect === 'V') setIdentity(q.view);
      tridiagonalizeBand(ws, new WorkingBand(ws, lowerHalf(a, lower), kd), d, e, q?.view);
      const t = storedBelow(a, lower);
      for (let k = 0; k < n; k++) t.set(k, k, d[k]);
      for (let k = 0; k < n - 1 && kd > 0; k++) t.set(k + 1, k, e[k]);
    });
  },
);
