import { copyReal } from '../../lib/primitives/dense/entries.js';
import { vectorsForValues } from '../../lib/symmetric/subsets/eigenpairs.js';
import { blockOf } from '../../lib/symmetric/subsets/sturm.js';
import { family } from '../call/family.js';
import { listFailures } from './chosen-values.js';
import { diagonals } from './problems.js';

/**
 * Computes the eigenvectors of a real symmetric tridiagonal matrix T for given eigenvalues, by inverse iteration. The
 * largest entry of each vector is positive.
 *
 * @param n - Order of T.
 * @param d - The n diagonal entries. Not changed.
 * @param e - The n − 1 entries beside the diagonal. Not changed.
 * @param m - The number of eigenvalues, from 0 to n.
 * @param w - The eigenvalues, grouped by block and ascending in each, as from `dstebz` with `'B'`.
 * @param iblock - The block of each eigenvalue, counted from 1, as from `dstebz`.
 * @param isplit - The last row of each block, counted from 1, as from `dstebz`.
 * @param z - Gets the m orthonormal eigenvectors as columns.
 * @param ldz - At least max(1, n).
 * @param work - Real workspace of 5n entries.
 * @param iwork - Workspace of n entries.
 * @param ifail - Has m entries. Gets the numbers of the vectors that did not converge, then zeros.
 * @param info - Gets 0, or −i if argument i was refused, or i if i eigenvectors did not converge.
 * @returns `info`.
 */
export const [sstein, dstein, cstein, zstein] = family(
  'sstein dstein cstein zstein',
  'n d:r[] e:r[] m w:r[] iblock:i[] isplit:i[] z:x[] ldz work:r[] iwork:i[] ifail:i[] info',
  (call) => {
    const { n, m } = call.args;
    call.sizes('n');
    call.between('m', 0, n, 'n');
    call.leading('ldz', n, 'n');
    const { d, e } = diagonals(call, 'read');
    const [w, iblock] = [call.reals('w', m, 'read'), call.integers('iblock', m)];
    for (let j = 0; j < m; j++) {
      const fits = iblock[j] >= (j > 0 ? iblock[j - 1] : 1) && iblock[j] <= n;
      if (!fits) call.refuse('iblock', `has ${iblock[j]} in entry ${j + 1}, but must ascend from 1 to at most n`);
      if (j > 0 && iblock[j] === iblock[j - 1] && w[j] < w[j - 1] && Number.isFinite(w[j] - w[j - 1])) {
        call.refuse('w', `falls in entry ${j + 1}, but must ascend within each block`);
      }
    }
    const ends = [0, ...call.integers('isplit', m > 0 ? iblock[m - 1] : 0)];
    const bad = ends.findIndex((end, b) => b > 0 && (end <= ends[b - 1] || end > n));
    if (bad > 0) call.refuse('isplit', `has ${ends[bad]} in entry ${bad}, but must rise from 1 to at most n`);
    const z = call.matrix('z', n, m, 'write');
    call.fixedWork('work', 5 * n);
    call.integers('iwork', n);
    const ifail = call.integers('ifail', m);
    return call.run((n * m) / call.width, (ws) => {
      const [real, failed] = [ws.matrix(n, m, 1), [] as number[]];
      for (let first = 0, end = 1; end <= m; end++) {
        if (end < m && iblock[end] === iblock[first]) continue;
        const block = blockOf(d, e, ends[iblock[first] - 1], ends[iblock[first]]);
        const own = real.block(block.start, first, block.d.length, end - first);
        for (const j of vectorsForValues(ws, block, w.subarray(first, end), own)) failed.push(first + j);
        first = end;
      }
      copyReal(real, z.view);
      return listFailures(ifail, m, failed);
    });
  },
);
