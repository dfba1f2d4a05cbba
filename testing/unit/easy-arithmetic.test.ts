import * as easy from '../../easy/index.js';
import { product } from '../matgen/blas.js';
import { adjoint, minus, scaled } from '../matgen/dense.js';
import { toDense, toEasy } from '../support/easy.js';
import { expectNear, expectValues, gaussian } from '../support/matrices.js';
import { withValues } from '../support/pairs.js';
import { inBothFields } from '../support/settings.js';

const { add, cond, det, diag, eye, kron, matmul, norm, scale, slogdet, subtract, trace, transpose, zeros } = easy;

inBothFields((width) => {
  test.each([
    [0, 3, 2],
    [3, 0, 2],
    [1, 1, 1],
    [4, 4, 4],
    [5, 3, 7],
    [70, 90, 50],
  ])('products and sums of %i×%i×%i', (m, k, n) => {
    const [a, b, c] = [gaussian(m, k, width), gaussian(k, n, width, 2), gaussian(n, k, width, 3)];
    expectNear(toDense(matmul(...[a, b, c].map(toEasy))), product(a, b, c));
    expectNear(toDense(subtract(toEasy(b), easy.adjoint(toEasy(c)))), minus(b, adjoint(c)));
    expectNear(toDense(add(toEasy(a), scale(toEasy(a), 2))), scaled(a, 3));
    expect(transpose(transpose(toEasy(a)))).toEqual(toEasy(a));
  });

  test('kron obeys the mixed-product rule', () => {
    const [a, b, c, d] = [
      [2, 3],
      [4, 2],
      [3, 2],
      [2, 5],
    ].map(([m, n], seed) => toEasy(gaussian(m, n, width, seed + 1)));
    expectNear(toDense(matmul(kron(a, b), kron(c, d))), toDense(kron(matmul(a, c), matmul(b, d))));
  });

  test('norms, cond and the determinant follow the singular values', () => {
    const a = toEasy(withValues([4, 2, 0.5], width));
    const kinds = [undefined, 2, 'nuclear'].map((kind) => norm(a, { kind }));
    expectValues(
      [...kinds, cond(a), Math.hypot(...[det(a)].flat()), slogdet(a).log],
      [4.5, 4, 6.5, 8, 4, Math.log(4)],
      1e-14,
    );
  });
});

// prettier-ignore
test('small cases that are known', () => {
  const a = [[1, -2], [3, 4]];
  expect([1, Infinity, 'max'].map((kind) => norm(a, { kind }))).toEqual([6, 7, 4]);
  expect([trace(a), det([[0, 1], [1, 0]]), det(zeros(0, 0)), det([[1, 2], [2, 4]]) + 0]).toEqual([5, -1, 1, 0]);
  expect(matmul(a, [1, 1])).toEqual(Float64Array.of(-1, 7));
  expect(det([[[0, 2], 0], [0, 3]])).toEqual([0, 6]);
  expect(scale([[1]], [0, 1]).toArray()).toEqual([[[0, 1]]]);
  expect([a].map(transpose)[0].toArray()).toEqual([[1, 3], [-2, 4]]);
  expect(cond([[1, 0], [0, 0]])).toBe(Infinity);
  expect(() => matmul(a, eye(3))).toThrow(RangeError);
  expect(() => add(a, eye(3))).toThrow(RangeError);
});

test('partial products may overflow where the determinant does not', () => {
  expectValues([det(diag([1e300, 1e300, -1e-300, 1e-300]))], [-1], 1e-14);
  const { sign, log } = slogdet(scale(eye(400), -1e10));
  expectValues([sign, log], [1, 4000 * Math.LN10], 1e-14);
  expectValues([norm([[3e300, 4e300]])], [5e300], 1e-15);
});
