import stdlibAxpy from '@stdlib/blas/base/daxpy';
import stdlibDot from '@stdlib/blas/base/ddot';
import stdlibGemm from '@stdlib/blas/base/dgemm';
import stdlibGemv from '@stdlib/blas/base/dgemv';
import { fortran } from '../../testing/fortran/native.js';
import { type Width, wrap } from '../../testing/matgen/dense.js';
import { gaussian, misfit, times } from '../matrices.js';
import type { Problem } from '../problems.js';
import { beside, besideFortran, lapack, ours, type Row, type Suite } from '../suite.js';

function multiplication(n: number, width: Width = 1, judged: boolean = true): Problem {
  const [a, b] = [gaussian(n, n, width, 1), gaussian(n, n, width, 2)];
  const scalars = { transa: 'N', transb: 'N', m: n, n, k: n, lda: n, ldb: n, ldc: n, alpha: 1, beta: 0 };
  const c = new Float64Array(a.data.length);
  return {
    given: () => ({ ...scalars, a: a.data, b: b.data, c }),
    errors: judged ? ({ floats }) => ({ residual: misfit(wrap(n, n, width, floats.c), times(a, b)) }) : undefined,
  };
}

type Vectors = (n: number, a: Float64Array, x: Float64Array, y: Float64Array) => unknown;

function plainAxpy(n: number, _: Float64Array, x: Float64Array, y: Float64Array): void {
  for (let i = 0; i < n; i++) y[i] += 0.5 * x[i];
}

function plainDot(n: number, _: Float64Array, x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < n; i++) sum += x[i] * y[i];
  return sum;
}

function plainGemv(n: number, a: Float64Array, x: Float64Array, y: Float64Array): void {
  for (let j = 0; j < n; j++) for (let i = 0, factor = x[j]; i < n; i++) y[i] += a[i + j * n] * factor;
}

const LEVELS: Record<
  string,
  { orders: number[]; through(of: typeof fortran): Vectors; loop: Vectors; stdlib: Vectors }
> = {
  daxpy: {
    orders: [1000, 100_000],
    through: (of) => (n, _, x, y) => of.daxpy(n, 0.5, x, 1, y, 1),
    loop: plainAxpy,
    stdlib: (n, _, x, y) => stdlibAxpy(n, 0.5, x, 1, y, 1),
  },
  ddot: {
    orders: [1000, 100_000],
    through: (of) => (n, _, x, y) => of.ddot(n, x, 1, y, 1),
    loop: plainDot,
    stdlib: (n, _, x, y) => stdlibDot(n, x, 1, y, 1),
  },
  dgemv: {
    orders: [33, 1000],
    through: (of) => (n, a, x, y) => of.dgemv('N', n, n, 1, a, n, x, 1, 1, y, 1),
    loop: plainGemv,
    stdlib: (n, a, x, y) => stdlibGemv('column-major', 'no-transpose', n, n, 1, a, n, x, 1, 1, y, 1),
  },
};

/** One call is too short for the clock. */
const CALLS = 50;

const vectorRows: Row[] = Object.entries(LEVELS).flatMap(([name, { orders, through, loop, stdlib }]) =>
  orders.flatMap((n) =>
    Object.entries({ 'a plain loop': loop, '@stdlib/blas': stdlib, OpenBLAS: through(fortran) }).map(
      ([baseline, theirs]) => {
        const contenders = () => {
          const [a, x, y] = [name === 'dgemv' ? n : 1, 1, 1].map((cols, seed) => gaussian(n, cols, 1, seed + 1).data);
          return [through(lapack), theirs].map((call) => () => {
            for (let k = 0; k < CALLS; k++) call(n, a, x, y);
          });
        };
        return beside(`${name}, n = ${n}, ${CALLS} calls`, baseline, contenders, theirs === loop ? { target: 1 } : {});
      },
    ),
  ),
);

function besideStdlib(n: number): Row {
  return beside(`dgemm, n = ${n}`, '@stdlib/blas', () => {
    const [a, c] = [gaussian(n, n).data, new Float64Array(n * n)];
    return [
      ours('dgemm', multiplication(n)),
      () => stdlibGemm('column-major', 'no-transpose', 'no-transpose', n, n, n, 1, a, n, a, n, 0, c, n),
    ];
  });
}

export const suite: Suite = {
  title: "The BLAS; errors are differences from OpenBLAS's",
  rows: [
    ...vectorRows,
    ...[100, 500].map(besideStdlib),
    besideFortran('dgemm', 'n = 1000', () => multiplication(1000)),
    besideFortran('dgemm', 'n = 1000', () => multiplication(1000), { threads: 2 }),
    besideFortran('zgemm', 'n = 500', () => multiplication(500, 2)),
    beside(
      'sgemm, n = 800',
      'our dgemm',
      () => ['sgemm', 'dgemm'].map((name) => ours(name, multiplication(800, 1, false))),
      { target: 1.7 },
    ),
  ],
};
