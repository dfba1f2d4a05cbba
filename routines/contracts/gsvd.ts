import { band } from '../../lib/core/matrix.js';
import { decomposePair, recordSort } from '../../lib/gsvd/decompose.js';
import { kogbetliantz } from '../../lib/gsvd/kogbetliantz.js';
import { triangularizePair } from '../../lib/gsvd/preprocess.js';
import { throughCsd, throughCsdScratch } from '../../lib/gsvd/through-csd.js';
import { decomposeTriangularPair } from '../../lib/gsvd/triangular.js';
import type { Pair, TriangularMethod } from '../../lib/gsvd/types.js';
import { setIdentity } from '../../lib/primitives/dense/entries.js';
import type { Argument, Call } from '../call/call.js';
import { contract } from './contract.js';

type PairArgs = Record<'jobu' | 'jobv' | 'jobq', string> &
  Record<'m' | 'n' | 'p' | 'lda' | 'ldb' | 'ldu' | 'ldv' | 'ldq', number> &
  Record<'a' | 'b' | 'u' | 'v' | 'q' | 'work', Float64Array>;
type RankArgs = Record<'k' | 'l' | 'iwork', Int32Array> & { lwork?: number; rwork?: Float64Array };
type ValueArgs = Record<'alpha' | 'beta', Float64Array>;
type ToleranceArgs = Record<'tola' | 'tolb', number>;

/** What to do about U, V and Q: leave out, write, or multiply what is given. */
type Jobs = ('skip' | 'write' | 'update')[];

/** In a routine that `updates`, the factor's own letter multiplies a given matrix, and I starts from the identity. */
function checkJobs<Args extends PairArgs>(call: Call<Args>, updates: boolean): Jobs {
  const check = (name: 'jobu' | 'jobv' | 'jobq', own: string): Jobs[number] => {
    const letter = call.option(name, updates ? `${own}IN` : `${own}N`);
    return letter === 'N' ? 'skip' : updates && letter === own ? 'update' : 'write';
  };
  return [check('jobu', 'U'), check('jobv', 'V'), check('jobq', 'Q')];
}

function checkLeading<Args extends PairArgs>(call: Call<Args>, jobs: Jobs): void {
  const { m, n, p } = call.args;
  call.leading('lda', m, 'm');
  call.leading('ldb', p, 'p');
  call.leadingIf(jobs[0] !== 'skip', 'ldu', m, 'm');
  call.leadingIf(jobs[1] !== 'skip', 'ldv', p, 'p');
  call.leadingIf(jobs[2] !== 'skip', 'ldq', n, 'n');
}

/** Declares U, V and Q. The function that it returns gives all the views during the run. */
function declareFactors<Args extends PairArgs>(call: Call<Args>, jobs: Jobs, a: Argument, b: Argument): () => Pair {
  const { m, n, p, ldu, ldv, ldq } = call.args;
  const declare = (name: 'u' | 'v' | 'q', job: Jobs[number], order: number, ld: number): Argument | undefined =>
    job === 'skip' ? undefined : call.matrix(name, order, order, job);
  const u = declare('u', jobs[0], m, ldu);
  const v = declare('v', jobs[1], p, ldv);
  const q = declare('q', jobs[2], n, ldq);
  return () => ({ a: a.view, b: b.view, u: u?.view, v: v?.view, q: q?.view });
}

type Sizes = Pick<Call<PairArgs>, 'args' | 'width'>;

/** The scratch that `triangularizePair` keeps. */
const keptScratch = ({ m, n, p }: PairArgs, jobs: Jobs): number =>
  (jobs[0] === 'skip' ? 0 : m * n) + (jobs[1] === 'skip' ? 0 : p * Math.min(p, n));

/** What it takes for a while: the RQ factorizations, which a B of full column rank does without. */
const reductionScratch = ({ m, n, p }: PairArgs, jobs: Jobs): number => n * Math.max(m, p, jobs[2] === 'skip' ? 0 : n);

/** The scratch of the GSVD through the CSD, where the triangle of A has `rows` rows and that of B has l. */
function triangleScratch(call: Sizes, jobs: Jobs, rows: number, l: number, fresh: number): number {
  const { m, n, p } = call.args;
  const tallest = Math.max(m, jobs[1] === 'skip' ? 0 : p, jobs[2] === 'skip' ? 0 : n);
  return (rows < l ? l * l : 0) + throughCsdScratch(rows, l, tallest, call.width, fresh);
}

/** The most that the driver takes for any ranks. If m < n, A's triangle may be cut short, which takes more. */
function driverScratch(call: Sizes, jobs: Jobs): number {
  const { m, n, p } = call.args;
  const l = Math.min(p, n);
  const rows = m < n ? Math.max(0, Math.min(m, l - 1)) : l;
  const fresh = Number(jobs[0] === 'write') + Number(jobs[1] === 'write');
  const passing = Math.max(reductionScratch(call.args, jobs), triangleScratch(call, jobs, rows, l, fresh));
  return keptScratch(call.args, jobs) + passing;
}

export const ggsvd3 = contract<PairArgs & RankArgs & ValueArgs>((call) => {
  const { m, n, p, lda, ldb } = call.args;
  const jobs = checkJobs(call, false);
  call.sizes('m', 'n', 'p');
  checkLeading(call, jobs);
  // The older `ggsvd` has no lwork.
  if (call.has('lwork')) call.workspace('lwork', 1);
  if (call.answerQuery()) return 0;
  const k = call.integers('k', 1);
  const l = call.integers('l', 1);
  const a = call.matrix('a', m, n, 'update');
  const b = call.matrix('b', p, n, 'update');
  const alpha = call.reals('alpha', n, 'write');
  const beta = call.reals('beta', n, 'write');
  const pair = declareFactors(call, jobs, a, b);
  if (!(call.has('lwork'))) call.fixedWork('work', call.width * (Math.max(3 * n, m, p) + n));
  if (call.width === 2) call.fixedWork('rwork', 2 * n);
  const iwork = call.integers('iwork', n);
  return call.run(driverScratch(call, jobs), (ws) => {
    const result = decomposePair(ws, pair(), alpha, beta);
    k[0] = result.k;
    l[0] = result.l;
    recordSort(alpha, result.k, Math.min(m, result.k + result.l), iwork);
    return result.info;
  });
});

export const ggsvp3 = contract<PairArgs & RankArgs & ToleranceArgs & { tau: Float64Array }>((call) => {
  const { m, n, p, lda, ldb, tola, tolb } = call.args;
  const jobs = checkJobs(call, false);
  call.sizes('m', 'p', 'n');
  checkLeading(call, jobs);
  call.workspace('lwork', 1);
  call.real('tola');
  call.real('tolb');
  if (call.answerQuery()) return 0;
  const a = call.matrix('a', m, n, 'update');
  const b = call.matrix('b', p, n, 'update');
  const k = call.integers('k', 1);
  const l = call.integers('l', 1);
  const pair = declareFactors(call, jobs, a, b);
  call.integers('iwork', n);
  if (call.width === 2) call.fixedWork('rwork', 2 * n);
  call.fixedWork('tau', call.width * n);
  return call.run(keptScratch(call.args, jobs) + reductionScratch(call.args, jobs), (ws) => {
    const reduced = triangularizePair(ws, pair(), { a: tola, b: tolb });
    reduced.finish();
    k[0] = reduced.k;
    l[0] = reduced.l;
  });
});

type TriangularArgs = PairArgs & ValueArgs & ToleranceArgs & { k: number; l: number; ncycle: Int32Array };

function solveTriangular(
  call: Call<TriangularArgs>,
  method: TriangularMethod,
  scratch: (jobs: Jobs) => number,
): number {
  const { m, n, p, k, l, lda, ldb, tola, tolb } = call.args;
  const jobs = checkJobs(call, true);
  call.sizes('m', 'p', 'n');
  checkLeading(call, jobs);
  call.between('k', 0, Math.min(m, n), 'min(m, n)');
  call.between('l', 0, Math.min(p, n - k), 'min(p, n − k)');
  call.real('tola');
  call.real('tolb');
  const a = call.matrix('a', m, n, 'update', null);
  const b = call.matrix('b', p, n, 'update', null);
  call.finite('a', a.view.block(0, 0, Math.min(m, k + l)), band(n - k - l));
  call.finite('b', b.view.block(0, 0, l), band(n - l));
  const alpha = call.reals('alpha', n, 'write');
  const beta = call.reals('beta', n, 'write');
  const pair = declareFactors(call, jobs, a, b);
  call.fixedWork('work', call.width * 2 * n);
  const ncycle = call.integers('ncycle', 1);
  return call.run(scratch(jobs), (ws) => {
    const views = pair();
    [views.u, views.v, views.q].forEach((factor, at) => factor && jobs[at] === 'write' && setIdentity(factor));
    const { info, cycles } = decomposeTriangularPair(ws, method, views, { k, l }, { a: tola, b: tolb }, alpha, beta);
    ncycle[0] = cycles;
    return info;
  });
}

export const tgsja = contract<TriangularArgs>((call) => solveTriangular(call, kogbetliantz, () => call.args.l ** 2));

export const tgcsd = contract<TriangularArgs>((call) => {
  const { m, k, l } = call.args;
  return solveTriangular(call, throughCsd, (jobs) => triangleScratch(call, jobs, Math.min(l, m - k), l, 0));
});
