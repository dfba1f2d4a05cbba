// The driver for the SVD's drivers.
import type { Named } from '../fortran/call.js';
import { copy } from '../matgen/blas.js';
import { adjoint, diagonal, typed, wrap, zeros, type Dense, type Width } from '../matgen/dense.js';
import type { Iseed } from '../matgen/dlarnd.js';
import { dlatms } from '../matgen/dlatms.js';
import { ULP, UNDERFLOW, disagreement, dort03, svdRatios, worst, type Svd } from './ratios.js';
import type { Subject } from './subject.js';
import { ALL, middleRanges, subsetRatios } from './subsets.js';
import { Tally, type Part, type Setup } from './tally.js';

/** What becomes of U and of Vᴴ: none, over A, the thin factor, or all of it. */
type Jobs = `${'N' | 'O' | 'S' | 'A'}${'N' | 'O' | 'S' | 'A'}`;
type PartialSvd = Partial<Svd> & Pick<Svd, 's'>;

const sides = (a: Dense) => [Math.min(a.rows, a.cols), Math.max(a.rows, a.cols)];

/** Calls dgesvd or dgesdd, and fetches each factor from where its job puts it. */
function decompose(subject: Subject, routine: string, a: Dense, [jobu, jobvt]: Jobs, options: Named): PartialSvd {
  const { rows: m, cols: n, width } = a;
  const [r] = sides(a);
  const [columns, rows] = [jobu === 'A' ? m : r, jobvt === 'A' ? n : r];
  const overwritten = copy(a);
  const jobz = jobvt === 'O' ? jobvt : jobu;
  const given = { jobu, jobvt, jobz, m, n, a: overwritten.data, lda: a.ld, ldu: a.ld, ldvt: Math.max(1, rows) };
  const { u, s, vt } = subject.call(routine, { ...given, ...options }).floats;
  const factor = (job: string, height: number, breadth: number, data: Float64Array) =>
    job === 'N' ? undefined : job === 'O' ? copy(overwritten, height, breadth) : wrap(height, breadth, width, data);
  return { u: factor(jobu, m, columns, u), s, vt: factor(jobvt, rows, n, vt) };
}

/** The full SVD's four ratios, and how far U, Vᴴ and the values of the partial ones are from it. */
function jobRatios(subject: Subject, routine: string, a: Dense, partialJobs: Jobs[], lwork: number): number[] {
  const [r] = sides(a);
  const workspaces: Named[] = [{ lwork: Math.max(1, lwork) }, {}]; // a small one, and the one that the query asks for
  return workspaces
    .map((workspace) => {
      const full = decompose(subject, routine, a, 'AA', workspace) as Svd;
      const partial = partialJobs.map((jobs) => decompose(subject, routine, a, jobs, workspace));
      if (r === 0) return [0, 0, 0, 0, 0, 0, 0]; // LAPACK leaves the factors of an empty matrix unset
      return [
        ...svdRatios(a, full),
        worst(partial.map(({ u }) => (u ? dort03(full.u, u, r) : 0))),
        worst(partial.map(({ vt }) => (vt ? dort03(adjoint(full.vt), adjoint(vt), r) : 0))),
        worst(partial.map(({ s }) => disagreement(full.s, s, () => Math.max(r * ULP * full.s[0], UNDERFLOW)))),
      ];
    })
    .reduce((first, second) => first.map((ratio, at) => Math.max(ratio, second[at])));
}

function gesvdRatios(subject: Subject, a: Dense): number[] {
  const [r, longer] = sides(a);
  const jobs: Jobs[] = ['NN', 'NO', 'NS', 'NA', 'ON', 'OS', 'OA', 'SN', 'SO', 'SS', 'SA', 'AN', 'AO', 'AS'];
  return jobRatios(subject, 'dgesvd', a, jobs, typed(a.width, Math.max(3 * r + longer, 5 * r), 2 * r + longer));
}

function gesddRatios(subject: Subject, a: Dense): number[] {
  const [r, longer] = sides(a);
  const jobs: Jobs[] = ['NN', 'SS', a.rows >= a.cols ? 'OS' : 'SO'];
  return jobRatios(subject, 'dgesdd', a, jobs, typed(a.width, 5 * r * r + 9 * r, 2 * r * r + 2 * r) + longer);
}

/** The Jacobi routines take no wide matrix. One leaves U over A, and the other has an array for it. */
function jacobiRatios(subject: Subject, routine: string, a: Dense, options: Named): number[] {
  const { rows: m, cols: n, width } = a;
  if (m < n) return [];
  const given = { joba: 'G', jobu: 'U', jobv: 'V', m, n, a: copy(a).data, lda: a.ld, ldu: a.ld, ldv: Math.max(1, n) };
  const { floats } = subject.call(routine, { ...given, ...options });
  const [u, v] = [wrap(m, n, width, floats.u ?? floats.a), wrap(n, n, width, floats.v)];
  return svdRatios(a, { u, s: floats.sva, vt: adjoint(v) });
}

function gesvjRatios(subject: Subject, a: Dense): number[] {
  const size = Math.max(6, a.rows + a.cols);
  return jacobiRatios(subject, 'dgesvj', a, { mv: 0, lwork: size, lrwork: size });
}

function gejsvRatios(subject: Subject, a: Dense): number[] {
  const size = 7 + 2 * a.rows + 6 * a.cols + 2 * a.cols ** 2;
  return jacobiRatios(subject, 'dgejsv', a, { jobr: 'R', jobt: 'N', jobp: 'N', lwork: size, lrwork: size });
}

function gesvdxRatios(subject: Subject, a: Dense): number[] {
  const { rows: m, cols: n, width } = a;
  const [r] = sides(a);
  if (r === 0) return [];
  const solve = ([jobu, jobvt]: string, range: Named): Svd => {
    const [u, vt] = [zeros(m, r, width), zeros(r, n, width)];
    const arrays = { a: copy(a).data, lda: m, u: u.data, ldu: m, vt: vt.data, ldvt: r };
    const { floats, ints } = subject.call('dgesvdx', { jobu, jobvt, m, n, ...arrays, ...range });
    const [count] = ints.ns;
    return { u: copy(u, m, count), s: floats.s.subarray(0, count), vt: copy(vt, count, n) };
  };
  const [full, left, right] = ['VV', 'VN', 'NV'].map((jobs) => solve(jobs, ALL));
  return [
    ...svdRatios(a, full),
    dort03(full.u, left.u, r),
    dort03(adjoint(full.vt), adjoint(right.vt), r),
    disagreement(full.s, solve('NN', ALL).s, () => Math.max(r * ULP * full.s[0], UNDERFLOW)),
    ...middleRanges(full.s).flatMap((range) => subsetRatios(a, solve('VV', range)).slice(0, 3)),
  ];
}

const PARTS: Part<Dense>[] = [
  { tests: [1, 7], needs: ['dgesvd'], ratios: gesvdRatios },
  { tests: [8, 14], needs: ['dgesdd'], ratios: gesddRatios },
  { tests: [15, 18], needs: ['dgesvj'], ratios: gesvjRatios },
  { tests: [19, 22], needs: ['dgejsv'], ratios: gejsvRatios },
  { tests: [23, 35], needs: ['dgesvdx'], ratios: gesvdxRatios },
  { tests: [36, 39], needs: ['dgesvdq'] },
];

/** The norms of the five types: zero, the identity, and evenly spaced values near 1, underflow and overflow. */
const NORMS = [0, 1, 1, UNDERFLOW / ULP, ULP / UNDERFLOW];

function generate(m: number, n: number, width: Width, type: number, iseed: Iseed): Dense {
  const norm = NORMS[type - 1];
  if (type <= 2) return diagonal(m, n, width, () => norm);
  return dlatms(m, n, width, 'general', { mode: 'arithmetic', cond: Math.min(m, n), norm }, iseed);
}

/** Each size is [m, n]. Types beyond the fifth are dchkbd's alone. */
export function ddrvbd(setup: Setup, sizes: number[][]): Tally {
  const tally = new Tally();
  for (const [m, n] of sizes) {
    for (const type of setup.types.filter((type) => type <= NORMS.length)) {
      const label = `M = ${m}, N = ${n}, type ${type}, seed ${setup.iseed.join(' ')}`;
      tally.check(setup, PARTS, label, generate(m, n, setup.subject.width, type, setup.iseed));
    }
  }
  return tally;
}
