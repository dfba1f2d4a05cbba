import type { Floats } from '../../lib/blas/layout.js';
import { LOWER, STRICTLY_LOWER, STRICTLY_UPPER, UPPER, WHOLE } from '../../lib/core/matrix.js';
import { ROUNDOFF, SAFE_MIN } from '../../lib/core/scalars.js';
import { show } from '../../lib/core/show.js';
import { jacobiScratch, jacobiSvd } from '../../lib/jacobi/one-sided/one-sided.js';
import { copy } from '../../lib/kernels/index.js';
import { scaleColumns } from '../../lib/primitives/dense/columns.js';
import { setZero } from '../../lib/primitives/dense/entries.js';
import { multiplyRight } from '../../lib/primitives/dense/products.js';
import { scaleSafely, unscaleIfSafe } from '../../lib/primitives/dense/scaling.js';
import type { Call } from '../call/call.js';
import { family } from '../call/family.js';

type Gesvj = { work: Floats; lwork: number; rwork?: Floats; lrwork?: number };

/** The caller's own tolerance, which comes in the real work array as a multiple of the unit roundoff. */
function givenTolerance<Args extends Gesvj>(call: Call<Args>): number | undefined {
  const name = call.width === 2 ? 'rwork' : 'work';
  const ctol = call.args[name]?.[0];
  // A query has none, and a missing array is refused later.
  if (call.args.lwork === -1 || call.args.lrwork === -1 || ctol === undefined) return undefined;
  if (!(ctol >= 1 && ctol < Infinity)) {
    call.refuse(name, `has ${show(ctol)} in entry 1, but with jobu = 'C' that must be finite and at least 1`);
  }
  return Math.min(1, ctol * ROUNDOFF);
}

/**
 * Computes the SVD A = U·Σ·Vᵀ of a m×n matrix with m ≥ n, by one-sided Jacobi rotations.
 *
 * Each value has a small relative error if A is well conditioned once its columns are scaled. The rotations follow two
 * QR factorizations, as in `dgejsv`, so U has n orthonormal columns whatever the rank.
 *
 * @param joba - `'G'` for a general matrix; `'L'` or `'U'` for a lower or upper triangular one, whose other entries are
 *   not read.
 * @param jobu - `'U'` puts U in `a`; `'C'` too, with the tolerance in `work`; `'N'` leaves U·diag(sva) there.
 * @param jobv - `'V'` puts V in `v`; `'A'` multiplies the mv×n matrix in `v` by V; `'N'` does neither.
 * @param m - Rows of A.
 * @param n - Columns of A, at most m.
 * @param a - A. Gets what `jobu` asks for.
 * @param lda - At least m.
 * @param sva - Gets the n singular values, descending, divided by the scale in `work`. That is 1 unless a value would
 *   overflow or underflow.
 * @param mv - Rows of `v` if `jobv` is `'A'`. At least 0 in any case.
 * @param v - Gets V, or is multiplied by it, as `jobv` says.
 * @param ldv - At least the rows of `v`, if that is used.
 * @param work - Workspace of `lwork` entries. If `jobu` is `'C'`, its first holds ctol, at least 1, and columns count
 *   as orthogonal at a cosine of ctol·2⁻⁵³. Gets six findings: the scale, by which `sva` is to be multiplied; how many
 *   values are not zero; how many are above underflow; the number of sweeps; and, of the last sweep, the largest cosine
 *   between two columns and the largest sine of a rotation.
 *   Complex: Workspace of `lwork` complex entries. Its first gets the best `lwork`.
 * @param lwork - At least max(6, m + n), or −1 to ask for the best size.
 *   Complex: At least m + n, or −1 to ask for the best sizes.
 * @param rwork - Workspace of `lrwork` entries. If `jobu` is `'C'`, its first holds ctol, at least 1, and columns count
 *   as orthogonal at a cosine of ctol·2⁻⁵³. Gets six findings: the scale, by which `sva` is to be multiplied; how many
 *   values are not zero; how many are above underflow; the number of sweeps; and, of the last sweep, the largest cosine
 *   between two columns and the largest sine of a rotation.
 * @param lrwork - At least max(6, n), or −1 to ask for the best sizes.
 * @param info - Gets 0; −i if argument i was refused; or 1 if the sweeps reached their cap. Then A = U·Σ·Vᵀ still
 *   holds, but U is not orthonormal.
 * @returns `info`.
 */
export const [sgesvj, dgesvj, cgesvj, zgesvj] = family(
  'sgesvj dgesvj cgesvj zgesvj',
  `joba:GLU -jobu:UCN -jobv:VAN +jobu:UFCN +jobv:VJAN m n a:x[] lda sva:r[] mv v:x[] ldv work:x[] lwork +rwork:r[]
   +lrwork info`,
  (call) => {
    const { m, n, mv } = call.args;
    const complex = call.width === 2;
    const joba = call.option('joba', 'GLU');
    const jobu = call.option('jobu', complex ? 'UFCN' : 'UCN');
    const jobv = call.option('jobv', complex ? 'VJAN' : 'VAN');
    call.sizes('m');
    call.between('n', 0, m, 'm');
    call.atLeast('lda', m, 'm');
    call.sizes('mv');
    const vRows = jobv === 'A' ? mv : jobv === 'N' ? 0 : n;
    call.atLeast('ldv', vRows, jobv === 'A' ? 'mv' : jobv === 'N' ? undefined : 'n');
    const tolerance = jobu === 'C' ? givenTolerance(call) : undefined;
    if (n === 0) {
      call.workspace('lwork', 1);
      if (complex) call.workspace('lrwork', 1);
    } else if (complex) {
      call.workspace('lwork', m + n, 'm + n');
      call.workspace('lrwork', Math.max(6, n), 'max(6, n)');
    } else call.workspace('lwork', Math.max(6, m + n), 'max(6, m + n)');
    if (call.answerQuery()) return 0;
    const a = call.matrix('a', m, n, 'update', joba === 'G' ? WHOLE : joba === 'L' ? LOWER : UPPER);
    const s = call.reals('sva', n, 'write');
    const v = call.matrix('v', vRows, n, jobv === 'A' ? 'update' : 'write');

    return call.run(m * n + (jobv === 'A' ? (n + mv) * n : 0) + jacobiScratch(m, n), (ws) => {
      if (joba !== 'G') setZero(a.view, joba === 'L' ? STRICTLY_UPPER : STRICTLY_LOWER);
      const factor = scaleSafely(a.view);
      const u = ws.matrix(m, n);
      const right = vRows === 0 ? undefined : jobv === 'A' ? ws.matrix(n, n) : v.view;
      const options = { tolerance, accumulate: jobv === 'J' };
      const { sweeps, info, cosine, sine } = jacobiSvd(ws, a.view, { s, u, v: right }, options);
      const scale = unscaleIfSafe(s, factor);
      if (jobu === 'N') scaleColumns(u, s);
      copy(u, a.view);
      if (right && jobv === 'A') multiplyRight(ws, v.view, right);
      const above = (least: number) => s.filter((value) => value > least).length;
      const findings = [scale, above(0), above(SAFE_MIN / scale), sweeps, cosine, sine];
      // Only an empty matrix can leave room for fewer than all six.
      (call.args.rwork ?? call.args.work).set(findings.slice(0, call.args.lrwork ?? call.args.lwork));
      return info;
    });
  },
);
