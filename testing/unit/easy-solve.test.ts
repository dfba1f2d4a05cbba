import { Matrix as MlMatrix } from 'ml-matrix';
import { lstsq, solve, transpose } from '../../easy/index.js';
import { scatter } from '../../lib/primitives/dense/probe.js';
import { product } from '../matgen/blas.js';
import { diagonal, fromEntries, get, scaled } from '../matgen/dense.js';
import { toDense, toEasy } from '../support/easy.js';
import { expectNear, expectValues, fromRows, gaussian } from '../support/matrices.js';
import { definite } from '../support/triangles.js';

const A = [
  [2, 1],
  [1, 3],
];
const RANK_TWO = [
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
];

describe.each([solve, lstsq].map((call) => [call.name, call]))('%s', (name, call) => {
  test('the solution has the form of b', () => {
    const x = call(A, [3, 4]);
    expect(x).toBeInstanceOf(Float64Array);
    expectValues(x, [1, 1], 1e-14);
    expect(call(new MlMatrix(A), [[3], [4]])).toMatchObject({ rows: 2, cols: 1, complex: false });
    const complex = call(A, [
      { re: 3, im: 2 },
      { re: 4, im: 1 },
    ]);
    expect(complex).toMatchObject({ rows: 2, cols: 1, complex: true });
    expectValues(complex.data, [1, 1, 1, 0], 1e-14, 1);
    expect(call([], [])).toEqual(new Float64Array(0));
  });

  test.each([1, 2])('it solves at width %i, and leaves its inputs alone', (width) => {
    const [a, x] = [definite(40, width), gaussian(40, 3, width)];
    const b = product(a, x);
    expectNear(toDense(call(toEasy(a), toEasy(b))), x);
    expect([a, b]).toEqual([definite(40, width), product(a, x)]);
  });

  test.each([5e307, 1e300, 1e-300, 2 ** -1070])('it solves with entries near %p', (factor) => {
    // prettier-ignore
    const [a, b] = [[[3, 3], [-3, 2]], [[3], [-3]]].map((rows) => toEasy(scaled(fromRows(rows), factor)));
    expectValues(call(a, b).data, [1, 0], 1e-14, 1);
  });

  test('an error names its cause', () => {
    expect(() => call(A, [1, 2, 3])).toThrow(`${name}: a is 2×2 and b is 3×1`);
    expect(() => call(A, [1, NaN])).toThrow(`${name}: b has NaN in entry 2`);
    expect(() => call([[1e-300]], [1e300])).toThrow(`${name}: the solution overflows`);
  });
});

// prettier-ignore
test('solve names the pivot at which a matrix is singular', () => {
  expect(() => solve([[1, 2]], [1])).toThrow('must be square');
  expect(() => solve([[0]], [1])).toThrow('a is singular: pivot 1 of 1 is zero;');
  expect(() => solve([[1, 2], [2, 4]], [1, 1])).toThrow('a is singular: pivot 2 of 2 is zero;');
  expect(() => solve(RANK_TWO, [1, 0, 0])).toThrow('a is singular: pivot 3 of 3 is zero to within rounding');
});

test.each([1, 2])('solve tells a singular matrix from a badly scaled one, at width %i', (width) => {
  for (let n = 3; n < 40; n += 3) {
    const rank = n - 1 - (n % 2);
    const grading = diagonal(n, n, width, (i) => 10 ** (3 * ((7 * i) % n)));
    const graded = (a) => product(grading, a, grading);
    const [singular, x] = [product(gaussian(n, rank, width, n), gaussian(rank, n, width, 2)), gaussian(n, 1, width)];
    for (const a of [singular, graded(singular)]) {
      expect(() => solve(toEasy(a), toEasy(x))).toThrow(`a is singular: pivot ${rank + 1} of ${n} is zero`);
    }
    const b = product(grading, definite(n, width), x);
    const found = product(grading, toDense(solve(toEasy(graded(definite(n, width))), toEasy(b))));
    expectValues(found.data, x.data, 1e-10, 1);
  }
});

test('solve finds a lost pivot among zeros, where its terms are rounding errors too', () => {
  for (let seed = 0; seed < 600; seed += 2) {
    const sparse = (a) => fromEntries(a.rows, a.cols, 1, (i, j) => Math.trunc(get(a, i, j)) * (1 + ((i + j) % 7)));
    const a = product(sparse(gaussian(10, 9, 1, seed)), sparse(gaussian(9, 10, 1, seed + 1)));
    expect(() => solve(toEasy(a), new Float64Array(10))).toThrow('a is singular');
  }
});

test('solve takes an ill-conditioned matrix while a digit is left', () => {
  const hilbert = fromEntries(10, 10, 1, (i, j) => 1 / (i + j + 1));
  const ones = fromEntries(10, 1, 1, () => 1);
  expectValues(solve(toEasy(hilbert), product(hilbert, ones).data), ones.data, 1e-2);
});

test('solve gets round growth that would overflow', () => {
  const wilkinson = fromEntries(40, 40, 1, (i, j) => (i === j || j === 39 ? 1e300 : i > j ? -1e300 : 0));
  expectValues(solve(toEasy(wilkinson), Array(40).fill(1e300)), [...Array(39).fill(0), 1], 1e-13, 1);
});

// prettier-ignore
test('lstsq fits, and takes the shortest of many solutions', () => {
  expectValues(lstsq([[1, 0], [1, 1], [1, 2]], [0, 3, 3]), [0.5, 1.5], 1e-14);
  expectValues(lstsq([[3, 4]], [25]), [3, 4], 1e-14);
  expectValues(lstsq(RANK_TWO, [7, 13, 25]), [1, 1, 1], 1e-13);
  expectValues(lstsq([[0, 0]], [1]), [0, 0], 0);
});

test.each([
  [0, [1, 2 ** 10, 2 ** 60]],
  [undefined, [1, 2 ** 10, 0]],
  [0.01, [1, 0, 0]],
  [1, [0, 0, 0]],
])('lstsq cuts off at the tolerance %s', (tolerance, x) => {
  const a = toEasy(diagonal(3, 3, 1, (j) => 2 ** [0, -10, -60][j]));
  expectValues(lstsq(a, [1, 1, 1], { tolerance }), x, 1e-14);
});

test.each([3, 7, 20, 50, 90])('solve refuses a singular matrix of order %i that hides from its first probe', (n) => {
  const start = Array.from({ length: n }, (_, k) => scatter(k));
  const dot = (x, y) => x.reduce((sum, entry, k) => sum + entry * y[k], 0);
  const without = (x, y) => x.map((entry, k) => entry - (dot(x, y) / dot(y, y)) * y[k]);
  for (let seed = 1; seed <= 20; seed++) {
    const [first, ...columns] = toEasy(gaussian(n + 1, n, 1, seed)).toArray();
    const hidden = without(first, start);
    const a = transpose(columns.map((column) => without(without(column, hidden), hidden)));
    expect(() => solve(a, start)).toThrow('a is singular');
  }
});
