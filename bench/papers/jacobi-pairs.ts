// The experiments of Hari, Novaković and Singer on Jacobi methods for pairs, as rows of a table.
import { invoke, type Named } from '../../testing/fortran/call.js';
import { adjoint, block, type Dense, fromEntries, minus, offset } from '../../testing/matgen/dense.js';
import { scaled, typed, type Width, wrap } from '../../testing/matgen/dense.js';
import { diag, geometric } from '../../testing/support/pairs.js';
import { preciseRayleighQuotients } from '../../testing/support/precise.js';
import { haar, times, uniform } from '../matrices.js';
import { lapack } from '../suite.js';

const row = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`);
const small = (x: number) => x.toExponential(1);
const list = (n: number, entry: (i: number) => number) => Array.from({ length: n }, (_, i) => entry(i));
const frobenius = ({ data }: Dense) => Math.sqrt(data.reduce((sum, x) => sum + x * x, 0));
const misfit = (computed: Dense, a: Dense) => frobenius(minus(computed, a)) / frobenius(a);
const worstError = (values: ArrayLike<number>, exact: number[]) =>
  Math.max(...exact.map((value, j) => Math.abs(values[j] / value - 1)));
const random = uniform(1);

function solve(routine: string, given: Named) {
  const { floats, ints } = invoke(lapack, routine, given);
  if (ints.info[0] !== 0) throw new Error(`${routine} gave info ${ints.info[0]}`);
  return { floats, sweeps: ints.nsweep?.[0] };
}

function eigen(routine: string, a: Dense, options: Named = {}) {
  const n = a.rows;
  const scalars = { itype: 1, jobz: 'V', order: 'D', method: 'P', uplo: 'L', n, lda: n, ldb: n };
  const { floats, sweeps } = solve(routine, { ...scalars, a: a.data.slice(), ...options });
  return { values: floats.w, vectors: wrap(n, n, a.width, floats.a), sweeps };
}

function withEigenvalues(values: number[], width: Width, seed: number = 1): Dense {
  const q = haar(values.length, width, seed);
  return times(times(q, diag(values, width)), q, 'NC');
}

/** D·XᴴX·D. */
function gradedGram(x: Dense, factors: number[]): Dense {
  const xd = times(x, diag(factors, x.width));
  return times(xd, xd, 'CN');
}

function hariZimmermannGsvd(n: number, width: Width, paper: { sweeps: string; residual: string }): void {
  const spectrum = (seed: number) => withEigenvalues(list(n, random), width, seed);
  const x = spectrum(3);
  const factor = (seed: number) => times(times(haar(n, 1, seed), diag(list(n, random), 1)), x);
  const [a, b] = [1, 2].map(width === 1 ? factor : spectrum);
  const sizes = { m: n, n, p: n, lda: n, ldb: n, ldx: n };
  const given = { jobx: 'X', method: 'B', ...sizes, a: a.data.slice(), b: b.data.slice() };
  const { floats, sweeps } = solve(typed(width, 'dggsvj', 'zggsvj'), given);
  const square = (data: Float64Array) => wrap(n, n, width, data);
  const rebuilt = (q: Float64Array, values: Float64Array) =>
    times(times(square(q), diag(values, width)), square(floats.x), 'NC');
  const residual = Math.max(misfit(rebuilt(floats.a, floats.alpha), a), misfit(rebuilt(floats.b, floats.beta), b));
  const method = `Hari–Zimmermann GSVD, blocked, ${typed(width, 'real', 'complex')}`;
  row(method, 'Sweeps, with sorting', paper.sweeps, `${sweeps} at n = ${n}`);
  row(method, 'Relative residual', paper.residual, `${small(residual)} at n = ${n}`);
}

function hariZimmermannEigen(n: number): void {
  const entry = (i: number, j: number) =>
    [2 * (Math.min(i, j) + 1 + Number(i === j)), (2 * Math.sign(i - j)) / (i + j + 1)] as const;
  const a = fromEntries(n, n, 2, entry);
  const x = fromEntries(n, n, 2, () => [random(), -random() / 2]);
  const b = gradedGram(
    x,
    geometric(n, 1e8).map((factor) => factor * 1e-4),
  );
  const [byRows, deRijk, byQr] = [
    ['zhegvj', 'R'],
    ['zhegvj', 'D'],
    ['zhegv', 'D'],
  ].map(([routine, order]) => eigen(routine, a, { order, b: b.data.slice() }));
  const exact = preciseRayleighQuotients(deRijk.vectors, a, b);
  const errors = [byRows, byQr].map(({ values }) => small(worstError(values, exact)));
  const method = 'Hari–Zimmermann for Ax = λBx';
  const measure = `Worst relative error on the graded complex pair of order ${n}`;
  row(method, measure, 'Small, and large by Cholesky and QR (a plot)', `${errors[0]}, and ${errors[1]} by \`zhegv\``);
  row(
    method,
    "Sweeps on that pair, by rows and in de Rijk's order",
    'Fewer with sorting',
    `${byRows.sweeps} and ${deRijk.sweeps}`,
  );
}

function hermitianJacobi(n: number): void {
  const a = gradedGram(
    fromEntries(n, n, 1, random),
    geometric(n, 1e-13)
      .map((factor) => factor * 1e5)
      .reverse(),
  );
  for (const method of ['P', 'B']) {
    const runs = ['R', 'C', 'D'].map((order) => eigen('dsyevj', a, { order, method }));
    const exact = preciseRayleighQuotients(
      runs[2].vectors,
      a,
      diag(
        list(n, () => 1),
        1,
      ),
    );
    const errors = [runs[2], eigen('dsyev', a)].map(({ values }) => small(worstError(values, exact)));
    const name = `Hermitian Jacobi, ${method === 'P' ? 'element' : 'block'}`;
    const measure = `Sweeps on D·XᵀX·D of order ${n}: by rows, by columns, de Rijk`;
    row(name, measure, 'De Rijk best or level, at order 512 (plots)', runs.map(({ sweeps }) => sweeps).join(', '));
    row(name, 'Worst relative error there', 'High relative accuracy', `${errors[0]}, and ${errors[1]} by \`dsyev\``);
  }
}

/** The one or two indices of Bunch and Parlett's complete pivoting. */
function completePivot(h: Dense): number[] {
  let best = { size: 0, indices: [0] };
  for (let j = 0; j < h.cols; j++) {
    for (let i = j; i < h.rows; i++) {
      const at = offset(h, i, j);
      const modulus = Math.sqrt(h.data[at] ** 2 + (h.width === 2 ? h.data[at + 1] ** 2 : 0));
      const size = i === j ? modulus : (modulus * (1 + Math.sqrt(17))) / 8;
      if (size > best.size) best = { size, indices: i === j ? [j] : [j, i] };
    }
  }
  return best.indices;
}

/** Slapničar's factorization H = G·J·Gᴴ, which makes the inputs of both papers on the hyperbolic SVD. H is spent. */
function indefiniteFactor(h: Dense): { g: Dense; signs: number[] } {
  const { rows: n, width } = h;
  const columns: { sign: number; data: Float64Array }[] = [];
  while (columns.length < n) {
    const indices = completePivot(h);
    const picks = fromEntries(n, indices.length, width, (i, k) => Number(i === indices[k]));
    const panel = times(h, picks);
    const { values, vectors } = eigen(typed(width, 'dsyev', 'zheev'), times(picks, panel, 'CN'));
    const turned = times(panel, vectors);
    for (const [k, value] of values.entries()) {
      const column = scaled(block(turned, 0, k, n, 1), Math.abs(value) ** -0.5);
      const { data } = times(scaled(column, Math.sign(value)), column, 'NC');
      for (let at = 0; at < data.length; at++) h.data[at] -= data[at];
      columns.push({ sign: Math.sign(value), data: column.data });
    }
  }
  columns.sort((x, y) => y.sign - x.sign);
  const g = wrap(n, n, width, Float64Array.from(columns.flatMap(({ data }) => [...data])));
  return { g, signs: columns.map(({ sign }) => sign) };
}

function hyperbolicSvd(routine: string, eigenvalues: number[]) {
  const [n, width] = [eigenvalues.length, routine[0] === 'z' ? 2 : 1] as const;
  const { g, signs } = indefiniteFactor(withEigenvalues(eigenvalues, width));
  const given = { jobv: 'V', m: n, n, g: g.data.slice(), ldg: n, jsign: Int32Array.from(signs), ldv: n };
  const { floats, sweeps } = solve(routine, given);
  const [u, v, j] = [wrap(n, n, width, floats.g), wrap(n, n, width, floats.v), diag(signs, width)];
  const residual = misfit(
    [u, diag(floats.s, width), j, adjoint(v), j].reduce((x, y) => times(x, y)),
    g,
  );
  const squares = floats.s.map((value, k) => signs[k] * value * value).sort();
  return {
    sweeps,
    residual,
    error: worstError(
      squares,
      [...eigenvalues].sort((x, y) => x - y),
    ),
  };
}

function oneSided(routine: string, orders: number[], paper: string): void {
  const sweeps = orders.map(
    (n) =>
      hyperbolicSvd(
        routine,
        list(n, (i) => 1 - (2 * i) / (n - 1)),
      ).sweeps,
  );
  row(`One-sided hyperbolic SVD, \`${routine}\``, `Sweeps at n = ${orders.join(', ')}`, paper, sweeps.join(', '));
}

function twoSided(routine: string, n: number): void {
  const { sweeps, residual, error } = hyperbolicSvd(
    routine,
    list(n, () => 2 * random() - 1),
  );
  const measure = `Residual (6.1), eigenvalue error (6.2) and sweeps at n = ${n}`;
  row(
    `Kogbetliantz hyperbolic SVD, \`${routine}\``,
    measure,
    'Plots only',
    `${small(residual)}, ${small(error)}, ${sweeps}`,
  );
}

hariZimmermannGsvd(512, 1, { sweeps: 'At most 30', residual: 'At most 3.7e-12, n = 512 to 9728' });
hariZimmermannGsvd(512, 2, { sweeps: '11 at n = 18432; 17 unsorted', residual: 'At most 6.9e-13, n = 512 to 9728' });
hariZimmermannEigen(128);
hermitianJacobi(128);
twoSided('dgehsvk', 64);
twoSided('zgehsvk', 64);
oneSided('zgehsvj', [4, 16, 64, 256], '5, 7, 10, 12');
oneSided('dgehsvj', [4, 16, 64, 256, 1024], '5, 7, 9, 12, 14');
