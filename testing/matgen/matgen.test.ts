import { copy, inner, norm1, product } from './blas.js';
import { fromEntries, get, identity, minus, parts } from './dense.js';
import { dlacsg } from './dlacsg.js';
import { dlaror } from './dlaror.js';
import { dlatm1, dlatms } from './dlatms.js';

const closeTo = (values) => values.map((value) => expect.closeTo(value, 13));
const sum = (values) => values.reduce((a, b) => a + b, 0);
const sumOfSquares = (a) => sum(a.data.map((value) => value ** 2));

test('the complex product is (a + bi)(c + di) summed, and the inner one conjugates its left side', () => {
  const row = fromEntries(1, 2, 2, (_, j) => [1 + j, 3]);
  const column = fromEntries(2, 1, 2, (i) => [2, 5 - i]);
  expect([...product(row, column).data]).toEqual([2 - 15 + 4 - 12, 5 + 6 + 8 + 6]);
  expect([...inner(copy(row, 1, 1), copy(column, 1, 1)).data]).toEqual([2 + 15, 5 - 6]);
});

// The figures are those of LAPACK 3.11's tmglib.
describe("a seed gives Fortran's matrix", () => {
  test.each([
    [1, [6.944647349111733, -0.42339064077127997, 0.7426569258324707, 7.087916560381573]],
    [2, [3.2013764325907736, -0.005750947476920042, -2.218288519505699, -3.611439518887704]],
  ])('in dlatms, at width %i', (width, start) => {
    const iseed = [1, 2, 3, 5];
    const a = dlatms(3, 2, width, 'general', { mode: 'arithmetic', cond: 100, norm: 10 }, iseed);
    expect([...a.data.subarray(0, 4)]).toEqual(closeTo(start));
    expect(iseed).toEqual([1538, 333, 3307, 173]);
  });

  test.each([
    [1, [-0.9923037924987468, -0.06992589410161996, 0.10219370199133164]],
    [2, [-0.41855873066128846, 0.2378704959136999, -0.00005389447254733337]],
  ])('in dlaror, at width %i', (width, start) => {
    expect([...dlaror(3, width, [1, 2, 3, 5]).data.subarray(0, 3)]).toEqual(closeTo(start));
  });
});

test.each([
  ['clustered', [8, 2, 2]],
  ['geometric', [8, 4, 2]],
  ['arithmetic', [8, 5, 2]],
])('dlatm1 spaces %s values', (mode, values) => {
  expect(dlatm1(3, { mode, cond: 4, norm: 8 })).toEqual(values);
});

describe.each([1, 2])('at width %i', (width) => {
  test.each([
    ['upper', 7, 4, (i, j) => i <= j],
    ['upper', 4, 7, (i, j) => i <= j],
    ['lower', 4, 7, (i, j) => i >= j],
    ['general', 7, 4, () => true],
  ])('dlatms fills a %s %i×%i matrix and keeps its singular values', (shape, m, n, filled) => {
    const a = dlatms(m, n, width, shape, { mode: 'geometric', cond: 8, norm: 1 }, [0, 0, 0, 1]);
    const pattern = (holds) => fromEntries(m, n, 1, (i, j) => Number(holds(i, j)));
    expect(pattern((i, j) => Math.hypot(...parts(get(a, i, j))) > 0)).toEqual(pattern(filled));
    const powerSum = (power) => sum([1, 1 / 2, 1 / 4, 1 / 8].map((value) => value ** power));
    expect([sumOfSquares(a), sumOfSquares(inner(a, a))]).toEqual(closeTo([powerSum(2), powerSum(4)]));
  });

  test('dlacsg makes an orthogonal matrix whose corner has the cosines of the angles', () => {
    const x = dlacsg(7, 2, 4, width, [0.3, 1.1], [0, 0, 0, 1]);
    expect(norm1(minus(inner(x, x), identity(7, width)))).toBeLessThan(1e-14);
    expect(sumOfSquares(copy(x, 2, 4))).toBeCloseTo(Math.cos(0.3) ** 2 + Math.cos(1.1) ** 2, 13);
  });
});
