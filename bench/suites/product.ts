// The package exports no matrix product, so this suite reaches into dist/ for the kernel that the algorithms call.
import dgemm from '@stdlib/blas/base/dgemm';
import { load } from '../../testing/fortran/system.js';
import { zeros, type Dense, type Width } from '../../testing/matgen/dense.js';
import { gaussian, misfit, times } from '../matrices.js';
import type { Contender } from '../measure.js';
import { beside, type Row, type RowOptions, type Suite } from '../suite.js';

const built = (module: string) => load(`../../dist/cjs/lib/${module}.js`);
const { Matrix }: typeof import('../../lib/core/matrix.js') = built('core/matrix');
const { footprint }: typeof import('../../lib/core/workspace.js') = built('core/workspace');
const { withWorkspace }: typeof import('../../lib/kernels/execution.js') = built('kernels/execution');
const { copy, gemm }: typeof import('../../lib/kernels/index.js') = built('kernels/index');

type Multiply = (a: Dense, b: Dense) => Dense;

/** The time includes the copies into WebAssembly's memory and back. */
const byKernel: Multiply = (a, b) => {
  const { rows: n, width } = a;
  const c = zeros(n, n, width);
  const view = ({ data }: Dense) => Matrix.of(data, n, n, width);
  withWorkspace(width, 3 * footprint(n, n, width), 0, (ws) => {
    const [left, right, result] = [a, b, c].map(() => ws.matrix(n, n));
    copy(view(a), left);
    copy(view(b), right);
    gemm(1, left, right, 0, result);
    copy(result, view(c));
  });
  return c;
};

const byStdlib: Multiply = ({ rows: n, data }, b) => {
  const c = zeros(n, n, 1);
  dgemm('column-major', 'no-transpose', 'no-transpose', n, n, n, 1, data, n, b.data, n, 0, c.data, n);
  return c;
};

function multiplying(multiply: Multiply, a: Dense, b: Dense): Contender {
  let c: Dense;
  const errors = () => (multiply === times ? undefined : { residual: misfit(c, times(a, b)) });
  return { prepare: () => ({ run: () => (c = multiply(a, b)), errors }) };
}

const BASELINES = { "stdlib's dgemm": byStdlib, OpenBLAS: times };

function row(n: number, width: Width, baseline: keyof typeof BASELINES, options?: RowOptions): Row {
  const contenders = () => {
    const [a, b] = [gaussian(n, n, width, 1), gaussian(n, n, width, 2)];
    return [byKernel, BASELINES[baseline]].map((multiply) => multiplying(multiply, a, b));
  };
  return beside(`${width === 1 ? 'real' : 'complex'} product, n = ${n}`, baseline, contenders, options);
}

export const suite: Suite = {
  title: "The product of n×n matrices; errors are differences from OpenBLAS's",
  rows: [
    row(100, 1, "stdlib's dgemm"),
    row(500, 1, "stdlib's dgemm"),
    row(1000, 1, 'OpenBLAS'),
    row(1000, 1, 'OpenBLAS', { threads: 2 }),
    row(500, 2, 'OpenBLAS'),
  ],
};
