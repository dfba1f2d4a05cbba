import { LOWER, STRICTLY_LOWER, STRICTLY_UPPER, UPPER, WHOLE } from '../../lib/core/matrix.js';
import { ROUNDOFF, SAFE_MIN } from '../../lib/core/scalars.js';
import { scaleColumns } from '../../lib/primitives/dense/columns.js';
import { setZero } from '../../lib/primitives/dense/entries.js';
import { multiplyRight } from '../../lib/primitives/dense/products.js';
import { scaleSafely, unscaleIfSafe } from '../../lib/primitives/dense/scaling.js';
import { jacobiScratch, jacobiSvd } from '../../lib/jacobi/one-sided/one-sided.js';
import { copy } from '../../lib/kernels/index.js';
import type { Call } from '../call/call.js';
import { contract } from './contract.js';
import { show } from '../../lib/core/show.js';

interface Gesvj {
  joba: string;
  jobu: string;
  jobv: string;
  m: number;
  n: number;
  a: Float64Array;
  lda: number;
  sva: Float64Array;
  mv: number;
  v: Float64Array;
  ldv: number;
  work: Float64Array;
  lwork: number;
  rwork?: Float64Array;
  lrwork?: number;
}

/** The caller's own tolerance, which comes in the real work array as a multiple of the unit roundoff. */
function givenTolerance(call: Call<Gesvj>): number | undefined {
  const name = call.width === 2 ? 'rwork' : 'work';
  const ctol = call.args[name]?.[0];
  // A query has none, and a missing array is refused later.
  if (call.args.lwork === -1 || call.args.lrwork === -1 || ctol === undefined) return undefined;
  if (!(ctol >= 1 && ctol < Infinity)) {
    call.refuse(name, `has ${show(ctol)} in entry 1, but with jobu = 'C' that must be finite and at least 1`);
  }
  return Math.min(1, ctol * ROUNDOFF);
}

export const gesvj = contract<Gesvj>((call) => {
  const { m, n, lda, mv, ldv } = call.args;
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
  if (complex) {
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
    (call.args.rwork ?? call.args.work).set([scale, above(0), above(SAFE_MIN / scale), sweeps, cosine, sine]);
    return info;
  });
});
