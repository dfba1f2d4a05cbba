// What the BLAS's own programs leave out: sizes that reach the kernels, special values, and arrays of the wrong type.
import { configure } from '../../index.js';
import { product } from '../matgen/blas.js';
import { adjoint, fromEntries, scaled } from '../matgen/dense.js';
import { expectNear, gaussian } from '../support/matrices.js';
import { expectRefusal } from '../support/refusals.js';
import { library, runOnce } from '../support/run.js';

afterEach(() => configure({ kernels: 'auto' }));

describe.each(['portable', 'simd'])('%s kernels', (kernels) => {
  beforeEach(() => configure({ kernels }));

  test.each([...'sdcz'])('%sgemm multiplies large matrices, and does not read what β = 0 overwrites', (letter) => {
    const [width, slack] = ['sd'.includes(letter) ? 1 : 2, 'sc'.includes(letter) ? 2 ** 29 : 1];
    const [a, b, c] = [gaussian(270, 67, width), gaussian(270, 45, width, 2), fromEntries(67, 45, width, () => NaN)];
    const { matrices } = runOnce(`${letter}gemm`, {
      transa: 'C',
      transb: 'N',
      m: 67,
      n: 45,
      k: 270,
      alpha: 2,
      a,
      b,
      beta: 0,
      c,
    });
    const exact = scaled(product(adjoint(a), b), 2);
    expectNear(matrices.c, exact, scaled(exact, slack));
  });
});

test('NaN and Infinity pass through, and increments may be negative', () => {
  const y = Float64Array.of(1, 2, 3);
  library.daxpy(3, 2, Float64Array.of(NaN, Infinity, 5), -1, y, 1);
  expect([...y]).toEqual([11, Infinity, NaN]);
  expect(library.zdotc(1, Float64Array.of(0, 1), 1, Float64Array.of(2, 0), 1)).toEqual([0, -2]);
});

test('an array of the other precision is refused', () => {
  const a = gaussian(2, 2, 1);
  const given = { transa: 'N', transb: 'N', m: 2, n: 2, k: 2, alpha: 1, a, b: a, beta: 0, c: a };
  expectRefusal('sgemm', given, 'b', (b) => Float64Array.from(b));
  expectRefusal('dgemm', given, 'c', (c) => Float32Array.from(c));
  expectRefusal('sgesv', { n: 2, nrhs: 2, a, b: a }, 'a', (array) => Float64Array.from(array));
});
