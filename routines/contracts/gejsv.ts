import { SAFE_MIN } from '../../lib/core/scalars.js';
import { columnLengths } from '../../lib/primitives/dense/columns.js';
import { scaleSafely, unscaleIfSafe } from '../../lib/primitives/dense/scaling.js';
import { type ExpertOptions, expertSvd } from '../../lib/jacobi/one-sided/expert.js';
import { jacobiScratch } from '../../lib/jacobi/one-sided/one-sided.js';
import { contract } from './contract.js';

interface Gejsv {
  joba: string;
  jobu: string;
  jobv: string;
  jobr: string;
  jobt: string;
  jobp: string;
  m: number;
  n: number;
  a: Float64Array;
  lda: number;
  sva: Float64Array;
  u: Float64Array;
  ldu: number;
  v: Float64Array;
  ldv: number;
  work: Float64Array;
  lwork: number;
  rwork?: Float64Array;
  lrwork?: number;
  iwork: Int32Array;
}

interface Jobs extends ExpertOptions {
  readonly wantU: boolean;
  readonly wantV: boolean;
}

/** The least `lwork` that LAPACK's dgejsv accepts. */
function leastRealWork(m: number, n: number, { wantU, wantV, accumulate, estimate }: Jobs): number {
  if (wantU && wantV) return Math.max(2 * m + n, accumulate ? n * n + Math.max(4 * n, 2 * n + 6) : 2 * n * n + 6 * n);
  return Math.max(7, 2 * m + n, 4 * n + (estimate && !wantU && !wantV ? n * n : 1));
}

/** The same for zgejsv. */
function leastComplexWork(m: number, n: number, { wantU, wantV, accumulate, estimate }: Jobs): number {
  if (!wantU) return Math.max(2, wantV ? 3 * n : 2 * n + (estimate ? n * n : 1));
  return Math.max(2, m + n, !wantV ? 3 * n : accumulate ? n * n + 4 * n : 2 * n * n + 5 * n);
}

export const gejsv = contract<Gejsv>((call) => {
  const { m, n, lda, ldu, ldv, work, lwork, rwork } = call.args;
  const complex = call.width === 2;
  const joba = call.option('joba', 'CEFGAR');
  const jobu = call.option('jobu', 'UFWN');
  const wantU = 'UF'.includes(jobu);
  const jobv = call.option('jobv', wantU || complex ? 'VJWN' : 'VWN');
  const jobs: Jobs = {
    wantU,
    wantV: 'VJ'.includes(jobv),
    accumulate: jobv === 'J',
    estimate: 'EG'.includes(joba),
    drop: joba === 'A' ? 'noise' : joba === 'R' ? 'after-gap' : 'zeros',
    restrictRange: call.option('jobr', 'RN') === 'R',
    mayTranspose: call.option('jobt', 'TN') === 'T',
  };
  call.option('jobp', 'PN');
  call.sizes('m');
  call.between('n', 0, m, 'm');
  call.atLeast('lda', m, 'm');
  call.atLeast('ldu', wantU ? m : 0, wantU ? 'm' : undefined);
  call.atLeast('ldv', jobs.wantV ? n : 0, jobs.wantV ? 'n' : undefined);
  const least = (complex ? leastComplexWork : leastRealWork)(m, n, jobs);
  call.workspace('lwork', least);
  if (complex) call.workspace('lrwork', Math.max(7, 'FG'.includes(joba) ? 2 * m : n));
  const counts = complex ? 4 : 3;
  if (call.answerQuery()) {
    // LAPACK's complex routine also answers with the least `lwork`, and the length of `iwork`.
    if (complex && work.length >= 4) work.set([least, 0], 2);
    if (complex && call.args.iwork?.length > 0) call.args.iwork[0] = counts;
    return 0;
  }
  const a = call.matrix('a', m, n, 'consume');
  const s = call.reals('sva', n, 'write');
  const u = wantU ? call.matrix('u', m, jobu === 'F' ? m : n, 'write') : undefined;
  const v = jobs.wantV ? call.matrix('v', n, n, 'write') : undefined;
  const iwork = call.integers('iwork', counts);

  return call.run((jobs.mayTranspose ? n * n : 0) + jacobiScratch(m, n), (ws) => {
    const subnormal = columnLengths(a.view).some((length) => length > 0 && length < SAFE_MIN);
    const factor = scaleSafely(a.view);
    const { info, rank, conditions, entropies, transposed } = expertSvd(
      ws,
      a.view,
      { s, u: u?.view, v: v?.view },
      jobs,
    );
    // Only an empty matrix can leave room for fewer than all seven.
    (rwork ?? work).set([unscaleIfSafe(s, factor), 1, ...conditions, ...entropies].slice(0, rwork ? 7 : lwork));
    iwork.set([rank, s.filter((value) => value > 0).length, Number(subnormal), transposed ? 1 : -1].slice(0, counts));
    return info;
  });
});
