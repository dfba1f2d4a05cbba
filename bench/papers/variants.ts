// The papers' variants, each on the experiment by which its paper judges it.
import { invoke, type Named } from '../../testing/fortran/call.js';
import { product } from '../../testing/matgen/blas.js';
import { type Dense, fromEntries, wrap } from '../../testing/matgen/dense.js';
import { grade, wholeNumbers } from '../../testing/matgen/graded.js';
import { seeded } from '../../testing/support/matrices.js';
import { alternating, diag } from '../../testing/support/pairs.js';
import { definite } from '../../testing/support/triangles.js';
import { gaussian, misfit, unorthogonality, uniform } from '../matrices.js';
import { lapack } from '../suite.js';

function solve(routine: string, matrices: Record<string, Dense>, options: Named) {
  const [{ rows: m, cols: n }] = Object.values(matrices);
  const given: Named = { m, n, ldu: m, ldvt: n, ldv: n, ldx: n, ldy: m, ldz: n, jobu: 'S', jobvt: 'S', ...options };
  for (const [name, { data, ld }] of Object.entries(matrices))
    Object.assign(given, { [name]: data.slice(), [`ld${name}`]: ld });
  const start = performance.now();
  const { floats, ints } = invoke(lapack, routine, given);
  if (ints.info[0] !== 0) throw new Error(`${routine} gave info = ${ints.info[0]}`);
  return {
    floats,
    sweeps: ints.nsweep[0],
    cost: `${ints.nsweep[0]} sweeps, ${(performance.now() - start).toFixed(0)} ms`,
  };
}

function vanLoan(): void {
  console.log(
    'Van Loan, Method 2: sweeps before the idle one, for θ = 1e-15, 0.25, 0.5, 0.75 (paper: 4 to 6 at 24×24)',
  );
  const random = uniform(1);
  for (const [m, nb] of [
    [24, 8],
    [24, 6],
    [24, 4],
    [24, 3],
    [48, 6],
  ]) {
    const a = fromEntries(m, 24, 1, () => 2 * random() - 1);
    const sweeps = [1e-15, 0.25, 0.5, 0.75].map((theta) => solve('dgesvl', { a }, { joba: 'G', nb, theta }).sweeps - 1);
    console.log(`  ${m}×24, ${24 / nb} blocks: ${sweeps.join(', ')}`);
  }
}

async function blockMethods(): Promise<void> {
  const [a, b] = [gaussian(600, 600), gaussian(600, 600, 1, 2)];
  const compare = (title: string, methods: string, run: (method: string) => { cost: string }) => {
    const costs = [...methods].map((method) => [run(method), run(method)][1].cost);
    console.log(`${title}: ${costs.join('; ')}`);
  };
  await lapack.startThreads(2);
  console.log('Order 600, two threads');
  compare('  Dynamic and cyclic ordering of 16 blocks', 'DR', (method) => solve('dgesvb', { a }, { method, nb: 38 }));
  compare('  Block Kogbetliantz, raw and factored', 'BF', (method) => solve('dgesvk', { a }, { method }));
  compare('  Hari–Zimmermann, block-oriented and full block', 'BF', (method) =>
    solve('dggsvj', { a, b }, { jobx: 'X', method, p: 600 }),
  );
  lapack.stopThreads();
}

function orderings(): void {
  const sweeps = (routine: string, a: Dense, options: Named) =>
    [...'RCPQ'].map((order) => solve(routine, { a }, { order, ...options }).sweeps).join(', ');
  console.log('Sweeps by rows, by columns, and by both with permutations, at order 60');
  console.log(`  Jacobi: ${sweeps('dsyevj', definite(60, 1), { jobz: 'N', method: 'P', uplo: 'L' })}`);
  for (const nb of [1, 10])
    console.log(`  Eberlein, blocks of ${nb}: ${sweeps('zgeevo', gaussian(60, 60, 2), { jobv: 'N', nb })}`);
}

function hyperbolic(): void {
  console.log('The two-sided hyperbolic SVD at order 40: residual and loss of orthogonality, in ε');
  for (const rank of [40, 25]) {
    const g = wholeNumbers(40, 40, 1, seeded(1), rank);
    const { floats } = solve('dgehsvk', { g }, { jobv: 'V', jsign: Int32Array.from(alternating(40)) });
    const [u, v] = [floats.g, floats.v].map((data) => wrap(40, 40, 1, data));
    console.log(
      `  rank ${rank}: ${misfit(product(u, diag(floats.s, 1)), product(g, v)).toFixed(0)}, ${unorthogonality(u).toFixed(0)}`,
    );
  }
}

function triplets(): void {
  const weight = (n: number, least: number) => grade(definite(n, 1), 'both', 'shuffled', least);
  const matrices = { a: gaussian(200, 100), h: weight(200, 1e-16), k: weight(100, 1e-15) };
  const [first, second] = [...'NG'].map(
    (jobh) => solve('dhksvd', matrices, { jobh, joby: 'N', jobz: 'N', uplo: 'U' }).floats.s,
  );
  const gap = Math.max(...first.map((value, j) => Math.abs(second[j] / value - 1)));
  console.log(`Drmač's Algorithms 4.1 and 4.3 at 200×100 differ by ${gap.toExponential(1)} (paper: under 1e-10)`);
}

vanLoan();
orderings();
hyperbolic();
triplets();
void blockMethods();
