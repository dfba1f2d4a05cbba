// Bai and Demmel's experiments: double sweeps on their twelve classes, and the error Δ₁ of known values. Then what
// dtgsja and dtgcsd keep of a tiny value.
import { invoke } from '../../testing/fortran/call.js';
import { CLASSES, triangleOf } from '../../testing/matgen/bai-demmel.js';
import { product } from '../../testing/matgen/blas.js';
import { diagonal, wrap, type Dense } from '../../testing/matgen/dense.js';
import { dlaran } from '../../testing/matgen/dlarnd.js';
import { dlaror } from '../../testing/matgen/dlaror.js';
import { triangle } from '../../testing/matgen/dlatms.js';
import { gaussian, seeded } from '../../testing/support/matrices.js';
import { lapack } from '../suite.js';

const TRIALS = 10;
const iseed = seeded(1);
const list = <T>(n: number, value: (i: number) => T) => Array.from({ length: n }, (_, i) => value(i));

function decompose(routine: string, a: Dense, b: Dense) {
  const n = a.cols;
  const sizes = { m: n, p: n, n, k: 0, l: n, lda: n, ldb: n, ldu: 1, ldv: 1, ldq: 1, tola: 1e-14, tolb: 1e-14 };
  const given = { ...sizes, jobu: 'N', jobv: 'N', jobq: 'N', a: a.data.slice(), b: b.data.slice() };
  const { floats, ints } = invoke(lapack, routine, given);
  return { alpha: floats.alpha, beta: floats.beta, doubleSweeps: ints.info[0] === 0 ? ints.ncycle[0] / 2 : NaN };
}

console.log('Double sweeps, on average, in classes 1 to 12; then the most');
for (const n of [5, 10, 20, 50]) {
  const sweepsOn = ([a, b]: (typeof CLASSES)[number]) =>
    decompose('dtgsja', triangleOf(n, a, iseed), triangleOf(n, b, iseed)).doubleSweeps;
  const counts = CLASSES.map((recipes) => list(TRIALS, () => sweepsOn(recipes)));
  const means = counts.map((ofClass) => (ofClass.reduce((sum, count) => sum + count) / TRIALS).toFixed(1));
  console.log(`| n = ${n} | ${means.join(' | ')} | ${Math.max(...counts.flat())} |`);
}

/** The paper's six laws for α/β, at place i from 1 to n. */
const QUOTIENTS: ((i: number, n: number, cond: number) => number)[] = [
  () => dlaran(iseed) / dlaran(iseed),
  (i) => 1 / i ** 2,
  (i) => i,
  (i, n) => 1 + (i % (Math.floor(n / 4) + 1)),
  (i, n, cond) => 1 - ((i - 1) / (n - 1)) * (1 - 1 / cond),
  (i, n, cond) => cond ** ((i - 1) / (n - 1)),
];

/** Δ₁ of each routine: the distance of the computed pairs from the known ones, times the least singular value of R. */
function errors(law: (typeof QUOTIENTS)[number], n: number, cond: number): number[] {
  const angles = list(n, (i) => Math.atan(1 / law(i + 1, n, cond))).sort((x, y) => x - y);
  const r = product(triangleOf(n, ['U', cond, 3], iseed), dlaror(n, 1, iseed));
  const side = (part: (angle: number) => number) => diagonal(n, n, 1, (i) => part(angles[i]));
  const [a, b] = [Math.cos, Math.sin].map((part) => triangle(product(side(part), r)));
  return ['dtgsja', 'dtgcsd'].map((routine) => {
    const { alpha, beta } = decompose(routine, a, b);
    const found = alpha.map((value, i) => Math.atan2(beta[i], value)).sort();
    return Math.hypot(...found.map((angle, i) => angle - angles[i])) / cond;
  });
}

console.log('\nThe largest Δ₁ for n up to 40 and cond(R) up to 1e12: dtgsja, then dtgcsd');
QUOTIENTS.forEach((law, at) => {
  const all = [5, 10, 20, 40].flatMap((n) => [1, 1e6, 1e12].map((cond) => errors(law, n, cond)));
  const worst = [0, 1].map((which) => Math.max(...all.map((pair) => pair[which])).toExponential(1));
  console.log(`| type ${at + 1} | ${worst.join(' | ')} |`);
});

/** The relative error of the least α/β after dggsvp3, by dtgsja and by dtgcsd. */
function errorsOfLeast(a: Dense, b: Dense, exact: number): string {
  const n = a.cols;
  const sizes = { m: n, p: n, n, lda: n, ldb: n, ldu: 1, ldv: 1, ldq: 1, tola: 0, tolb: 0 };
  invoke(lapack, 'dggsvp3', { ...sizes, jobu: 'N', jobv: 'N', jobq: 'N', a: a.data, b: b.data });
  const errorBy = (routine: string) => {
    const { alpha, beta } = decompose(routine, a, b);
    return Math.abs(Math.min(...alpha.map((value, i) => value / beta[i])) / exact - 1).toExponential(0);
  };
  return `${exact.toExponential(1)} | ${errorBy('dtgsja')} | ${errorBy('dtgcsd')}`;
}

console.log('\nThe least α/β, and its relative error: dtgsja, then dtgcsd');
const square = (...columns: number[]) => wrap(2, 2, 1, Float64Array.from(columns));
console.log(`| 2×2 | ${errorsOfLeast(square(2, 1, 0, 1e-8), square(1, 3, 0, 1), 8.94427196366479e-9)} |`);
// The values of D·X and X are those of D, but for the rounding of the product.
for (const least of [1e-6, 1e-12, 1e-24]) {
  const x = gaussian(20, 20, 1);
  const grading = diagonal(20, 20, 1, (i) => least ** (i / 19));
  console.log(`| graded | ${errorsOfLeast(product(grading, x), x, least)} |`);
}
