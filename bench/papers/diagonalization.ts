// The experiments of Perković's thesis and of Bunse-Gerstner, Byers and Mehrmann, as rows of a table.
import type * as Easy from '../../easy/index.js';
import { load } from '../../testing/fortran/system.js';
import { product } from '../../testing/matgen/blas.js';
import { adjoint, diagonal, get, type Dense, type Entry } from '../../testing/matgen/dense.js';
import { dlaran } from '../../testing/matgen/dlarnd.js';
import { dlaror } from '../../testing/matgen/dlaror.js';
import {
  commuting,
  commutingQuaternions,
  diagonalizableTensor,
  dodoPair,
  voevodin,
  withSpectrum,
} from '../../testing/matgen/families.js';
import { toDense, toEasy } from '../../testing/support/easy.js';
import { gaussian, seeded } from '../../testing/support/matrices.js';
import { spectrumError } from '../../testing/support/spectra.js';

const { diagonalizeTensor, eig, jointDiagonalize }: typeof Easy = load('lapack-ts/easy');

const row = (...cells: string[]) => console.log(`| ${cells.join(' | ')} |`);
const small = (x: number) => x.toExponential(1);
const span = (counts: number[]) => [...new Set([Math.min(...counts), Math.max(...counts)])].join(' to ');
const list = (n: number) => Array.from({ length: n }, (_, i) => i);

function eberlein(name: string, paper: string, a: Dense, exact?: Entry[]): void {
  const spectrum = (method: Easy.EigOptions['method']) => {
    const values = toDense(eig(toEasy(a), { method }).values);
    return list(a.rows).map((i) => get(values, i, 0));
  };
  const errors = (['eberlein', 'block-eberlein'] as const).map((method) =>
    small(spectrumError(spectrum(method), exact ?? spectrum('qr'))),
  );
  row('Eberlein, element and block', `Worst relative error of an eigenvalue, ${name}`, paper, errors.join(' and '));
}

function joint(name: string, paper: string, families: Dense[][], quaternion = false): void {
  const sweeps = families.map(
    (members) => jointDiagonalize(members.map(toEasy), { quaternion, tolerance: 1e-14 }).sweeps,
  );
  row('Simultaneous diagonalization', `Sweeps to 1e-14, ${name}`, paper, span(sweeps));
}

function tensor(
  name: string,
  paper: string,
  shapes: number[][],
  options: (n: number) => Easy.TensorOptions,
  least = 0,
): void {
  const results = shapes.map(([d, n]) => {
    const iseed = seeded(d);
    const values = list(n).map(() => least + (1 - least) * dlaran(iseed));
    const data = diagonalizableTensor(d, values, iseed, /symmetric/.test(options(n).method!));
    const { off, sweeps } = diagonalizeTensor({ shape: Array(d).fill(n), data }, { start: 'identity', ...options(n) });
    return { off: off / Math.hypot(...values), sweeps };
  });
  const measure = `Relative off-norm, diagonalizable ${shapes.map(([d, n]) => `${n}${'³⁴⁵⁶'[d - 3]}`).join(', ')}`;
  row(
    name,
    measure,
    paper,
    `${small(Math.max(...results.map(({ off }) => off)))}, sweeps: ${span(results.map(({ sweeps }) => sweeps))}`,
  );
}

row('Method', 'Measure', 'Paper', 'Here');
row('---', '---', '---', '---');

const [u, v] = [1, 2].map((seed) => dlaror(50, 2, seeded(seed)));
const decaying = list(50).map((i): Entry => [-0.25 / (i + 1) ** 3, -0.25 / (i + 1) ** 3]);
const repeated = list(20).map((i): Entry => (i < 10 ? [0.8, 0.3] : [0.4, i < 15 ? 0.7 : -0.7]));
eberlein('complex Gaussian, n = 100', 'about 1e-12', gaussian(100, 100, 2));
eberlein('real Gaussian, n = 50', 'none given', gaussian(50, 50, 1));
eberlein(
  'condition number 2, n = 50',
  'about 1e-12',
  product(
    u,
    diagonal(50, 50, 2, (i) => 1 - i / 98),
    adjoint(v),
  ),
);
eberlein(
  'λ = (k + ki)⁻³, n = 50',
  'no worse than that',
  withSpectrum(u, (i) => decaying[i]),
  decaying,
);
eberlein(
  'multiplicities 10, 5, 5',
  'diagonal only after a complex scaling',
  withSpectrum(dlaror(20, 2, seeded(1)), (i) => repeated[i]),
  repeated,
);

const ORDERS = [10, 20, 40, 80];
joint(
  'random complex pairs, n = 10 to 80',
  'rarely over 6',
  ORDERS.map((n) => commuting(n, 2, 2, seeded(n))),
);
joint(
  'random real symmetric pairs, n = 10 to 80',
  'none given',
  ORDERS.map((n) => commuting(n, 2, 1, seeded(n))),
);
joint(
  'random quaternion pairs, n = 5 to 20',
  'none given',
  [5, 10, 20].map((n) => commutingQuaternions(n, 2, seeded(n))),
  true,
);
joint(
  'Voevodin’s pair, n = 10 to 30',
  '9 to 10; 6 to 7 with exceptional sweeps',
  [10, 15, 20, 25, 30].map((n) => voevodin(n)),
);
const { off } = jointDiagonalize(dodoPair(1e-9).map(toEasy));
row(
  'Simultaneous diagonalization',
  'Off-norm of each of the 4×4 pair, perturbed by δ',
  '√2·δ is possible',
  `${(Math.max(...off) / 1e-9).toFixed(3)}·δ`,
);

// prettier-ignore
const SHAPES = [[3, 20], [4, 10], [6, 5]];
tensor('Tensor, Algorithm 8', 'tends to 0', [[3, 20]], () => ({ method: 'squares' }));
tensor('Tensor, Algorithm 11, η = 1/(1000n)', 'tends to 0', SHAPES, () => ({ method: 'trace' }));
tensor('Tensor, Algorithm 11, η = 1/n', 'stalls above 0', SHAPES, (n) => ({ method: 'trace', eta: 1 / n }));
tensor('Tensor, Algorithm 11, HOSVD start', 'none given', SHAPES, () => ({ method: 'trace', start: 'hosvd' }));
tensor('Tensor, Algorithm 12', 'tends to 0', [[3, 20]], () => ({ method: 'symmetric-trace' }));
tensor('Tensor, Algorithm 13', 'tends to 0, slower than 12', [[3, 20]], () => ({ method: 'symmetric-mode-1' }));
tensor(
  'Tensor, Algorithm 12, both signs',
  'not the global maximum',
  [[4, 10]],
  () => ({ method: 'symmetric-trace' }),
  -1,
);
tensor(
  'Tensor, Algorithm 13, both signs',
  'as good as Algorithm 11',
  [[4, 10]],
  () => ({ method: 'symmetric-mode-1' }),
  -1,
);
