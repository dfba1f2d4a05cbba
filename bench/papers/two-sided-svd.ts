// Prints the figures of the papers on two-sided Jacobi SVDs, on batches of 2×2 SVDs, and on SVDs of products.
import { invoke, type Named } from '../../testing/fortran/call.js';
import { anyDoubles, worstBatchErrors } from '../../testing/matgen/batches.js';
import { product } from '../../testing/matgen/blas.js';
import { adjoint, block, type Dense, fromEntries } from '../../testing/matgen/dense.js';
import { diag, geometric, shuffled, unitary, withValues } from '../../testing/support/pairs.js';
import { type Precise, precise, preciseCholesky, preciseInverse } from '../../testing/support/precise.js';
import { preciseProduct, preciseSingularValues } from '../../testing/support/precise.js';
import { gaussian, uniform } from '../matrices.js';
import { lapack } from '../suite.js';

const EPSILON = 2 ** -52;
const VALUES_ALONE = { jobu: 'N', jobvt: 'N', joby: 'N', jobz: 'N', ldu: 1, ldvt: 1, ldy: 1, ldz: 1 };

/** The values and the sweeps of a routine, whose first matrix has m rows and whose last has n columns. */
function solve(routine: string, matrices: Record<string, Dense>, options: Named = {}) {
  const all = Object.values(matrices);
  const given: Named = { ...VALUES_ALONE, m: all[0].rows, n: all[all.length - 1].cols, ...options };
  for (const [name, { data, ld }] of Object.entries(matrices)) {
    Object.assign(given, { [name]: data.slice(), [`ld${name}`]: ld });
  }
  const { floats, ints } = invoke(lapack, routine, given);
  if (ints.info[0] !== 0) throw new Error(`${routine} gave info = ${ints.info[0]}`);
  return { s: floats.s, sweeps: ints.nsweep?.[0] };
}

const relativeError = (s: Float64Array, exact: number[]): number =>
  Math.max(...exact.map((value, i) => Math.abs(s[i] / value - 1)));

const grading = (n: number, condition: number): Dense => diag(shuffled(geometric(n, 1 / condition)), 1);

function vanLoan(): void {
  console.log('Van Loan, 24×24: sweeps before the idle one, for θ = 1e-15, 0.25, 0.5, 0.75');
  const random = uniform(1);
  const a = fromEntries(24, 24, 1, () => 2 * random() - 1);
  for (const nb of [6, 4, 3, 2]) {
    const sweeps = [1e-15, 0.25, 0.5, 0.75].map((theta) => solve('dgesvl', { a }, { joba: 'A', nb, theta }).sweeps - 1);
    console.log(`  ${24 / nb} blocks: ${sweeps.join(', ')}`);
  }
}

function graded(): void {
  console.log('Largest relative error at n = 24 with columns graded over 30 decades; sweeps on a Gaussian, n = 200');
  const a = product(withValues(geometric(24, 0.1), 1), grading(24, 1e30));
  const exact = preciseSingularValues(precise(a));
  const methods: [string, Named][] = [
    ...['cyclic', 'modulus', 'block'].map((method): [string, Named] => ['dgesvk', { method }]),
    ['dgesvl', { joba: 'relative', nb: 6, theta: 0.25 }],
    ['dgesvd', {}],
  ];
  for (const [routine, options] of methods) {
    lapack.configure({ crossovers: 'smallest' });
    const error = relativeError(solve(routine, { a }, options).s, exact);
    lapack.configure({ crossovers: 'tuned' });
    const { sweeps = '–' } = solve(routine, { a: gaussian(200, 200) }, { ...options, nb: 0 });
    console.log(`  ${routine} ${options.method ?? options.joba ?? ''}: ${error.toExponential(1)}; ${sweeps}`);
  }
}

function batches(n: number): void {
  console.log(`Novaković, ${n} matrices of random bits: worst residual, and worst loss of orthogonality`);
  for (const width of [1, 2] as const) {
    const [routine, a] = [width === 1 ? 'dlasvb' : 'zlasvb', anyDoubles(4 * width * n)];
    const { floats, ints } = invoke(lapack, routine, { jobz: 'V', n, a });
    const errors = Object.values(worstBatchErrors(width, a, floats, ints.iexp));
    console.log(`  ${routine}: ${errors.map((error) => (error * EPSILON).toExponential(1)).join(', ')}`);
  }
}

/** A tall matrix with this condition number. */
const conditioned = (m: number, n: number, condition: number, seed: number): Dense =>
  product(block(unitary(m, 1, seed + 7), 0, 0, m, n), withValues(geometric(n, 1 / condition), 1, seed));

/** Drmač's classes at a quarter of his sizes, where the reference values can be had in 600 bits. */
function drmac(): void {
  console.log('Drmač, 27 classes: the worst relative error, in units of ε times the largest scaled condition number');
  const [m, p, q, n] = [20, 12, 10, 25];
  const fixed = (a: Dense) => precise(a, 600);
  const exact = (...factors: Precise[]) => preciseSingularValues(preciseProduct(...factors)).slice(0, q);
  const weight = (order: number, condition: number, scaling: number, seed: number) => {
    const root = product(conditioned(order, order, Math.sqrt(condition), seed), grading(order, scaling));
    return product(adjoint(root), root);
  };
  const worst = { dpsvd3: 0, dhksvd: 0 };
  for (let seed = 0; seed < 27; seed++) {
    const conditions = [1, 3, 9].map((digit) => [1e2, 1e4, 1e6][Math.floor(seed / digit) % 3]);
    const unit = EPSILON * Math.max(...conditions);
    const a = product(conditioned(m, p, conditions[0], seed), grading(p, 1e16));
    const b = conditioned(p, q, conditions[1], seed + 30);
    const c = adjoint(product(conditioned(n, q, conditions[2], seed + 60), grading(q, 1e15)));
    const { s } = solve('dpsvd3', { a, b, c }, { jobb: 'N', p, q });
    worst.dpsvd3 = Math.max(worst.dpsvd3, relativeError(s, exact(fixed(a), fixed(b), fixed(c))) / unit);

    const [h, k] = [weight(p, conditions[0], 1e16, seed), weight(q, conditions[2], 1e15, seed + 60)];
    const values = exact(preciseCholesky(fixed(h)), fixed(b), preciseInverse(preciseCholesky(fixed(k))));
    const weighted = solve('dhksvd', { a: b, h, k }, { jobh: 'N', uplo: 'U' });
    worst.dhksvd = Math.max(worst.dhksvd, relativeError(weighted.s, values) / unit);
  }
  for (const [routine, ratio] of Object.entries(worst)) console.log(`  ${routine}: ${ratio.toFixed(2)}`);
}

vanLoan();
graded();
batches(200_000);
drmac();
