// Sutton's two tables for the bidiagonal CSD, by dbbcsdc, dbbcsd and dtgsja; then the whole dorcsd at m = 1358.
import { invoke } from '../../testing/fortran/call.js';
import { bidiagonalBlocks } from '../../testing/matgen/bidiagonal-blocks.js';
import { adjoint, block, directSum, fromEntries, identity, minus, wrap } from '../../testing/matgen/dense.js';
import type { Dense } from '../../testing/matgen/dense.js';
import { csdMiddle } from '../../testing/matgen/middle-factors.js';
import { gaussian, haar, norm, times, uniform, unorthogonality } from '../matrices.js';
import { csd } from '../problems.js';
import { lapack } from '../suite.js';

const ORDERS = [30, 42, 60, 85, 120, 170, 240, 339, 480, 679];
const NOISE = 1e-10;

/** The gaps between the angles are 10^(−18·u), with u uniform, scaled to add up to π/2. */
function clustered(n: number): Dense {
  const random = uniform(n);
  let sum = 0;
  const sums = Array.from({ length: n + 1 }, () => (sum += 10 ** (-18 * random())));
  const theta = sums.slice(0, n).map((partial) => (Math.PI / 2) * (partial / sum));
  const side = (seed: number) => directSum(haar(n, 1, seed), haar(n, 1, seed + 1));
  return times(times(side(1), csdMiddle(2 * n, n, n, 1, theta)), side(3));
}

const CLASSES: Record<string, (n: number) => Dense> = { Haar: (n) => haar(2 * n, 1, n), Clustered: clustered };

/** The two upper bidiagonal blocks, one above the other, with noise on their bands. */
function bidiagonalized(x: Dense, noise: number): Dense {
  const n = x.rows / 2;
  const { theta, phi } = invoke(lapack, 'dorbdb', csd(x, n, n).given()).floats;
  const [exact, { data }] = [bidiagonalBlocks(theta, phi, 1), gaussian(2 * n, 2)];
  const errorAt = (i: number, band: number) => (band === 0 || band === 1 ? noise * data[2 * i + band] : 0);
  return fromEntries(2 * n, n, 1, (i, j) => exact.data[i + 2 * n * j] + errorAt(i, j - (i % n)));
}

/** The angles of the nearby pair whose columns are exactly orthonormal. */
function anglesOf({ data, cols: n }: Dense): { theta: Float64Array; phi: Float64Array } {
  const pair = (i: number, j: number) => (j < n ? [data[i + 2 * n * j], data[n + i + 2 * n * j]] : [0, 0]);
  const size = (i: number, j: number) => Math.hypot(...pair(i, j));
  const phi = new Float64Array(n - 1).map((_, i) => Math.atan2(size(i, i + 1), size(i + 1, i + 1)));
  const theta = new Float64Array(n).map((_, i) => {
    const [[d1, d2], [e1, e2], [c, s]] = [pair(i, i), pair(i, i + 1), [size(i, i), size(i, i + 1)]];
    return Math.atan2(Math.max(0, c * d2 - s * e1), Math.max(0, c * d1 + s * e2));
  });
  return { theta, phi };
}

type Answer = { theta: Float64Array; u1: Dense; u2: Dense; v1: Dense };

function byAngles(routine: string, x: Dense): Answer {
  const n = x.cols;
  const jobs = { jobu1: 'Y', jobu2: 'Y', jobv1t: 'Y', jobv2t: 'N', trans: 'N' };
  const [u1, u2, v1t] = [0, 1, 2].map(() => identity(n, 1));
  const factors = { u1: u1.data, ldu1: n, u2: u2.data, ldu2: n, v1t: v1t.data, ldv1t: n, ldv2t: 1 };
  const { theta } = invoke(lapack, routine, { ...jobs, m: 2 * n, p: n, q: n, ...anglesOf(x), ...factors }).floats;
  return { theta, u1, u2, v1: adjoint(v1t) };
}

/** R is diagonal and ±1, as far as the columns are orthonormal. Only its signs are kept. */
function byGsvd(x: Dense): Answer {
  const n = x.cols;
  const pair = { a: block(x, 0, 0, n, n).data, b: block(x, n, 0, n, n).data, tola: n * 2 ** -52, tolb: n * 2 ** -52 };
  const sizes = { m: n, p: n, n, k: 0, l: n, lda: n, ldb: n, ldu: n, ldv: n, ldq: n };
  const given = { jobu: 'I', jobv: 'I', jobq: 'I', ...sizes, ...pair };
  const { a, alpha, beta, u, v, q } = invoke(lapack, 'dtgsja', given).floats;
  const signed = q.map((value, at) => value * Math.sign(a[Math.floor(at / n) * (n + 1)]));
  const [u1, u2, v1] = [u, v, signed].map((data) => wrap(n, n, 1, data));
  return { theta: alpha.map((value, i) => Math.atan2(beta[i], value)), u1, u2, v1 };
}

function printRow(name: string, x: Dense): void {
  const n = x.cols;
  const off = unorthogonality(x) * 2 ** -52;
  const answers = [byAngles('dbbcsdc', x), byAngles('dbbcsd', x), byGsvd(x)];
  const residuals = answers.map(({ theta, u1, u2, v1 }) => {
    const middle = block(csdMiddle(2 * n, n, n, 1, theta), 0, 0, 2 * n, n);
    const ratio = norm(minus(times(directSum(u1, u2), times(x, v1), 'CN'), middle)) / off;
    return ratio.toFixed(ratio < 3 ? 2 : 0);
  });
  const losses = (['u1', 'u2', 'v1'] as const).map((factor) =>
    answers.map((answer) => (2 * unorthogonality(answer[factor])).toFixed(0)).join(' / '),
  );
  console.log(`| ${[name, n, off.toExponential(1), residuals.join(' / '), ...losses].join(' | ')} |`);
}

console.log('Each cell has dbbcsdc / dbbcsd / dtgsja. Orthogonality is in units of u = 2⁻⁵³.');
console.log('| Class | n | ‖I − XᵀX‖ | Residual over that | U₁ | U₂ | V₁ |');
for (const [name, make] of Object.entries(CLASSES)) {
  for (const n of ORDERS) printRow(name, bidiagonalized(make(n), 0));
  for (const n of ORDERS) printRow(`${name} + noise`, bidiagonalized(make(n), NOISE));
}

console.log('\nThe whole dorcsd at m = 1358, in units of ε = 2⁻⁵²: the input, the residual, the worst factor');
for (const [name, make] of Object.entries(CLASSES)) {
  const x = make(679);
  const problem = csd(x, 679, 679);
  const { residual, orthogonality = NaN } = problem.errors!(invoke(lapack, 'dorcsd', problem.given()));
  console.log(`| ${[name, ...[unorthogonality(x), residual, orthogonality].map(Math.round)].join(' | ')} |`);
}
