// The driver for the stages of the SVD: the reduction A = Q·B·Pᴴ to bidiagonal form, and the SVD of B.
import type { Named } from '../fortran/call.js';
import { copy, inner } from '../matgen/blas.js';
import { adjoint, block, fromEntries, get, identity, wrap, zeros, type Dense } from '../matgen/dense.js';
import { dlatmr } from '../matgen/dlarnd.js';
import { bidiagonal } from '../matgen/middle-factors.js';
import { BIDIAGONAL_TYPES, type Band } from './bidiagonal-types.js';
import { dsvdch } from './dsvdch.js';
import { ULP, UNDERFLOW, dbdt01, dbdt02, disagreement, dort01, svdRatios } from './ratios.js';
import type { Subject } from './subject.js';
import { ALL, middleRanges, subsetRatios } from './subsets.js';
import { Tally, type Part, type Setup } from './tally.js';

interface Problem {
  /** Absent for the type that is bidiagonal to begin with. */
  a?: Dense;
  /** Right-hand sides. */
  x: Dense;
  threshold: number;
  reduced(): { band: Band; q: Dense; pt: Dense };
}

function reduce(subject: Subject, a: Dense, thin: boolean) {
  const { rows: m, cols: n, width } = a;
  const r = Math.min(m, n);
  const packed = copy(a);
  const { d, e, tauq, taup } = subject.call('dgebrd', { m, n, a: packed.data, lda: a.ld }).floats;
  const q = fromEntries(m, thin ? r : m, width, (i, j) => (j < n ? get(packed, i, j) : 0));
  const pt = copy(packed, r, n);
  subject.call('dorgbr', { vect: 'Q', m, n: q.cols, k: n, a: q.data, lda: q.ld, tau: tauq });
  subject.call('dorgbr', { vect: 'P', m: r, n, k: m, a: pt.data, lda: pt.ld, tau: taup });
  const band: Band = { uplo: m >= n ? 'U' : 'L', d, e };
  return { band, q, pt };
}

/** Runs dbdsqr on copies of its arguments. */
function iterate(subject: Subject, { uplo, d, e }: Band, factors: [u: Dense, vt: Dense, c: Dense]) {
  const [u, vt, c] = factors.map((factor) => copy(factor));
  const s = d.slice();
  // prettier-ignore
  subject.call('dbdsqr', {
    uplo, n: d.length, ncvt: vt.cols, nru: u.rows, ncc: c.cols, d: s, e: e.slice(),
    vt: vt.data, ldvt: vt.ld, u: u.data, ldu: u.ld, c: c.data, ldc: c.ld,
  });
  return { u, s, vt, c };
}

/** Differences below this are put down to underflow. */
const noise = (s: Float64Array) => Math.sqrt(UNDERFLOW) * Math.max(s[0], 1);

function reductionRatios({ width }: Subject, { a, reduced }: Problem): number[] {
  if (!a) return [];
  const { band, q, pt } = reduced();
  return [dbdt01(a, q, bidiagonal(band.uplo, band.d, band.e, width), pt), dort01(q), dort01(adjoint(pt))];
}

/** The least tolerance, among doublings of half the threshold, that the values meet. */
function sturmRatio({ d, e }: Band, s: Float64Array, threshold: number): number {
  let tolerance = Math.max(1, threshold / 2);
  while (tolerance < 1 / ULP && !dsvdch(d, e, s, tolerance)) tolerance *= 2;
  return tolerance;
}

function iterationRatios(subject: Subject, { x, threshold, reduced }: Problem): number[] {
  const { width } = subject;
  const { band, q } = reduced();
  const n = band.d.length;
  const y = copy(inner(q, x), n);
  const svd = iterate(subject, band, [identity(n, width), identity(n, width), y]);
  const { s } = svd;
  const alone = iterate(subject, band, [zeros(0, n, width), zeros(n, 0, width), zeros(n, 0, width)]).s;
  const [fit, ...rest] = svdRatios(bidiagonal(band.uplo, band.d, band.e, width), svd);
  const agreement = disagreement(s, alone, (i) => Math.max(noise(s), ULP * s[i], ULP * alone[i]));
  return [fit, dbdt02(y, svd.u, svd.c), ...rest, agreement, sturmRatio(band, s, threshold)];
}

/** With Q, Pᴴ and QᴴX as its factors, dbdsqr finishes the SVD of A. */
function accumulationRatios(subject: Subject, { a, x, reduced }: Problem): number[] {
  if (!a) return [];
  const { band, q, pt } = reduced();
  const { u, s, vt, c } = iterate(subject, band, [q, pt, inner(q, x)]);
  const [fit, left, right] = svdRatios(a, { u, s, vt });
  return [fit, dbdt02(x, u, c), left, right];
}

function divideAndConquerRatios(subject: Subject, { reduced }: Problem): number[] {
  const { uplo, d, e } = reduced().band;
  const n = d.length;
  const ld = Math.max(1, n);
  const solve = (compq: string) =>
    subject.call('dbdsdc', { uplo, compq, n, d: d.slice(), e: e.slice(), ldu: ld, ldvt: ld }).floats;
  const [{ u, d: s, vt }, alone] = [solve('I'), solve('N').d];
  return [
    ...svdRatios(bidiagonal(uplo, d, e, 1), { u: wrap(n, n, 1, u), s, vt: wrap(n, n, 1, vt) }),
    disagreement(s, alone, () => Math.max(noise(s), ULP * s[0], ULP * alone[0])),
  ];
}

function bisectionRatios(subject: Subject, { reduced }: Problem): number[] {
  const { uplo, d, e } = reduced().band;
  const n = d.length;
  if (n === 0) return [];
  const solve = (jobz: string, range: Named) => {
    const z = zeros(2 * n, n, 1);
    const { floats, ints } = subject.call('dbdsvdx', { uplo, jobz, n, d, e, z: z.data, ldz: z.ld, ...range });
    const [count] = ints.ns;
    return { u: block(z, 0, 0, n, count), s: floats.s.subarray(0, count), vt: adjoint(block(z, n, 0, n, count)) };
  };
  const all = solve('N', ALL).s;
  return [ALL, ...middleRanges(all)].flatMap((range) => {
    const svd = solve('V', range);
    const agreement = disagreement(svd.s, solve('N', range).s, () => Math.max(noise(all), ULP * all[0]));
    return [...subsetRatios(bidiagonal(uplo, d, e, 1), svd), agreement];
  });
}

const REDUCTION = ['dgebrd', 'dorgbr'];

const PARTS: Part<Problem>[] = [
  { tests: [1, 3], needs: REDUCTION, ratios: reductionRatios },
  { tests: [4, 10], needs: [...REDUCTION, 'dbdsqr'], ratios: iterationRatios },
  { tests: [11, 14], needs: [...REDUCTION, 'dbdsqr'], ratios: accumulationRatios },
];

const REAL_PARTS: Part<Problem>[] = [
  ...PARTS,
  { tests: [15, 19], needs: [...REDUCTION, 'dbdsdc'], ratios: divideAndConquerRatios },
  { tests: [20, 34], needs: [...REDUCTION, 'dbdsvdx'], ratios: bisectionRatios },
];

function makeProblem({ subject, threshold, iseed }: Setup, m: number, n: number, nrhs: number, type: number): Problem {
  const { width } = subject;
  const matrix = BIDIAGONAL_TYPES[type - 1](m, n, width, iseed);
  if ('uplo' in matrix) {
    const unit = identity(matrix.d.length, width);
    const x = dlatmr(unit.rows, nrhs, width, 'symmetric', iseed);
    return { x, threshold, reduced: () => ({ band: matrix, q: unit, pt: unit }) };
  }
  let reduction: ReturnType<typeof reduce> | undefined;
  const x = dlatmr(m, nrhs, width, 'symmetric', iseed);
  return { a: matrix, x, threshold, reduced: () => (reduction ??= reduce(subject, matrix, nrhs === 0)) };
}

/** Each size is [m, n]. */
export function dchkbd(setup: Setup, sizes: number[][], nrhs: number): Tally {
  const tally = new Tally();
  for (const [m, n] of sizes) {
    for (const type of setup.types) {
      const label = `M = ${m}, N = ${n}, type ${type}, seed ${setup.iseed.join(' ')}`;
      tally.check(setup, setup.subject.width === 1 ? REAL_PARTS : PARTS, label, makeProblem(setup, m, n, nrhs, type));
    }
  }
  return tally;
}
