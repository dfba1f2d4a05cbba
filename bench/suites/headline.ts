// The main drivers beside Fortran: small, large, and large on a native BLAS.
import { gaussian, haar } from '../matrices.js';
import { csd, ofOrder, type Problem, svd } from '../problems.js';
import { besideFortran, type Row, type Suite } from '../suite.js';
import { eigenproblem as hermitianProblem, hermitian, system } from './linear.js';
import { eigenproblem } from './nonsymmetric.js';

const PROBLEMS: Record<string, (n: number) => Problem> = {
  ...ofOrder,
  zuncsd: (n) => csd(haar(n, 2), n / 2, n / 2),
  dgesdd: (n) => svd(gaussian(n, n)),
  dgesv: (n) => system(gaussian(n, n)),
  dsyevd: (n) => hermitianProblem(hermitian(1, n)),
  dgeev: (n) => eigenproblem(gaussian(n, n)),
  dggev: (n) => eigenproblem(gaussian(n, n), gaussian(n, n, 1, 2)),
};

const LARGE: [routine: string, n: number, inWebAssembly: number, native: number][] = [
  ['dorcsd', 1000, 3.5, 6],
  ['zuncsd', 500, 3, 5],
  ['dggsvd3', 400, 9, 15],
  ['dgesdd', 1000, 0.6, 1.1],
  ['dgesv', 1000, 0.35, 0.8],
  ['dsyevd', 1000, 0.5, 1],
  ['dgeev', 500, 0.5, 0.8],
  ['dggev', 300, 0.7, 1.2],
];

const SMALL: [routine: string, orders: number[], target: number][] = [
  ['zuncsd', [8, 16], 1],
  ['dggsvd3', [8, 16], 0.8],
  ['dgesv', [16, 64], 0.6],
  ['dsyevd', [16, 64], 0.8],
  ['dgesdd', [16, 64], 0.8],
  ['dgeev', [16, 64], 0.6],
];

const row = (routine: string, n: number, target: number, native: boolean = false): Row =>
  besideFortran(routine, `n = ${n}${native ? ', useBlas' : ''}`, () => PROBLEMS[routine](n), { target, native });

export const suite: Suite = {
  title: 'The main drivers, with all vectors',
  rows: [
    ...LARGE.map(([routine, n, target]) => row(routine, n, target)),
    ...SMALL.flatMap(([routine, orders, target]) => orders.map((n) => row(routine, n, target))),
    ...LARGE.map(([routine, n, , target]) => row(routine, n, target, true)),
    besideFortran('dorcsd', 'n = 1500', () => ofOrder.dorcsd(1500), { threads: 2, target: 6 }),
  ],
};
