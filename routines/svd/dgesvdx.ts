import type { Workspace } from '../../lib/core/workspace.js';
import { copy } from '../../lib/kernels/index.js';
import { svdSubset, svdSubsetScratch } from '../../lib/svd/subset.js';
import { family } from '../call/family.js';
import { checkRange, columnsFor, report, requireRoom } from './value-range.js';

/**
 * Computes chosen singular triplets of an m×n matrix, by bidiagonalization and the method of `dbdsvdx`.
 *
 * Below, k = min(m, n). Only the chosen vectors are computed.
 *
 * @param jobu - `'V'` computes the left vectors, `'N'` does not.
 * @param jobvt - The same for the right vectors.
 * @param range - `'A'` finds all k values, `'V'` those in (vl, vu], and `'I'` those from place `il` to `iu`.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. May be destroyed.
 * @param lda - At least m.
 * @param vl - For `'V'`, the lower end of the interval, at least 0.
 * @param vu - For `'V'`, its upper end, above `vl`. It may be infinite.
 * @param il - For `'I'`, the place of the first value, where 1 is the largest.
 * @param iu - For `'I'`, the place of the last, from `il` to k.
 * @param ns - Gets the number of values found.
 * @param s - k entries. The first `ns` get the values, descending.
 * @param u - Gets the left vectors in `ns` columns, if they are wanted.
 * @param ldu - At least m if `u` is used.
 * @param vt - Gets the transposes of the right vectors in `ns` rows, if they are wanted.
 * @param ldvt - At least `ns` if `vt` is used.
 * @param work - Workspace of `lwork` entries. Its first gets the best `lwork`.
 * @param lwork - At least 2k + max(m, n), or k·(k + 4) if that is less; 1 if k is 0, or −1 to ask for the best size.
 * @param rwork - Real workspace of one entry.
 * @param iwork - Workspace of 12k entries. The first `ns` get 0, or on a failure the places of the vectors.
 * @param info - Gets 0; −i if argument i was refused; or the number of vectors that did not converge.
 * @returns `info`.
 */
export const [sgesvdx, dgesvdx, cgesvdx, zgesvdx] = family(
  'sgesvdx dgesvdx cgesvdx zgesvdx',
  'jobu:NV jobvt:NV range:AVI m n a:x[] lda vl:r vu:r il iu ns:i[1] s:r[] u:x[] ldu vt:x[] ldvt work:x[] lwork +rwork:r[] iwork:i[] info',
  (call) => {
    const { m, n, ldu, ldvt } = call.args;
    const k = Math.min(m, n);
    const [wantsU, wantsV] = [call.option('jobu', 'NV') === 'V', call.option('jobvt', 'NV') === 'V'];
    const range = call.option('range', 'AVI');
    call.sizes('m', 'n');
    call.atLeast('lda', m, 'm');
    const subset = checkRange(call, range, k);
    const known = 'count' in subset ? subset.count : undefined;
    if (wantsU && k > 0) call.atLeast('ldu', m, 'm');
    if (wantsV && k > 0) call.atLeast('ldvt', known ?? 1, 'the number of values');
    call.workspace('lwork', Math.max(1, Math.min(2 * k + Math.max(m, n), k * (k + 4))));
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'consume');
    const [ns, s] = [call.integers('ns', 1), call.reals('s', k, 'write')];
    const [uCols, vtRows] = [
      wantsU ? columnsFor(call, subset, 'u', m, ldu, k) : 0,
      wantsV ? Math.min(known ?? k, ldvt) : 0,
    ];
    const [u, vt] = [call.matrix('u', m, uCols, 'update', null), call.matrix('vt', vtRows, n, 'update', null)];
    if (call.width === 2) call.fixedWork('rwork', Math.min(1, k));
    const iwork = call.integers('iwork', 12 * k);
    const algorithm = (ws: Workspace) => {
      const found = svdSubset(ws, a.view, subset, wantsU || wantsV);
      const count = found.s.length;
      if (wantsU) requireRoom(call, 'u', uCols, count);
      if (wantsV) requireRoom(call, 'vt', vtRows, count);
      s.set(found.s);
      if (wantsU) copy(found.u(), u.view.columns(0, count));
      if (wantsV) copy(found.w().t, vt.view.block(0, 0, count));
      return report(ns, iwork, count, found.converged);
    };
    const scratch = svdSubsetScratch(m, n, wantsU || wantsV ? (known ?? k) : 0);
    return known === undefined ? call.runOnCopies(scratch, algorithm) : call.run(scratch, algorithm);
  },
);
