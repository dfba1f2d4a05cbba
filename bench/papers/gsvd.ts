// Bai and Demmel's experiments, on dtgsja: double sweeps on their twelve classes, and the error Δ₁ of known values.
import { invoke } from '../../testing/fortran/call.js';
import { CLASSES, triangleOf } from '../../testing/matgen/bai-demmel.js';
import { product } from '../../testing/matgen/blas.js';
import { diagonal, type Dense } from '../../testing/matgen/dense.js';
import { dlaran } from '../../testing/matgen/dlarnd.js';
import { dlaror } from '../../testing/matgen/dlaror.js';
import { triangle } from '../../testing/matgen/dlatms.js';
import { seeded } from '../../testing/support/matrices.js';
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
