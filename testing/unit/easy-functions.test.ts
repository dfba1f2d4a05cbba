import * as easy from '../../easy/index.js';
import { product } from '../matgen/blas.js';
import { adjoint, identity, minus, scaled } from '../matgen/dense.js';
import { toDense, toEasy } from '../support/easy.js';
import { KINDS } from '../support/eigenpairs.js';
import { expectNear, expectValues, gaussian } from '../support/matrices.js';
import { inBothFields } from '../support/settings.js';
import { definite } from '../support/triangles.js';

const { expm, logm, solveLyapunov, solveSylvester, sqrtm } = easy;
const plus = (a, b) => minus(a, scaled(b, -1));
const expectRows = (computed, rows, tolerance = 1e-14) =>
  expectValues(computed.toArray().flat(2), rows.flat(2), tolerance);

inBothFields((width) => {
  test.each([0, 1, 2, 7, 70])('the functions invert each other at order %i', (n) => {
    for (const size of [1e-3, 0.1, 1]) {
      const a = scaled(gaussian(n, n, width), size / Math.sqrt(n || 1));
      const [e, half, unit] = [toDense(expm(toEasy(a))), toDense(expm(toEasy(scaled(a, 0.5)))), identity(n, width)];
      expectNear(product(e, toDense(expm(toEasy(scaled(a, -1))))), unit, e);
      expectNear(toDense(sqrtm(toEasy(e))), half);
      expectNear(toDense(logm(toEasy(e))), a, scaled(e, 4));
    }
  });

  test('defective and Hermitian matrices have roots and logarithms', () => {
    for (const a of [KINDS['Jordan blocks in disguise'](9, width, 1), definite(9, width)]) {
      const root = toDense(sqrtm(toEasy(a)));
      expectNear(product(root, root), a);
      expectNear(toDense(expm(logm(toEasy(a)))), a);
    }
  });

  test.each([
    [0, 2],
    [1, 1],
    [5, 3],
    [40, 70],
  ])('the equations of Sylvester and Lyapunov, %i×%i', (m, n) => {
    const [a, b, c, q] = [
      gaussian(m, m, width),
      gaussian(n, n, width, 2),
      gaussian(m, n, width, 3),
      gaussian(m, m, width, 4),
    ];
    const x = toDense(solveSylvester(...[a, b, c].map(toEasy)));
    expectNear(plus(product(a, x), product(x, b)), c, scaled(x, m + n));
    const y = toDense(solveLyapunov(toEasy(a), toEasy(q)));
    expectNear(plus(product(a, y), product(y, adjoint(a))), q, scaled(y, m));
    const z = toDense(solveLyapunov(toEasy(a), toEasy(q), { discrete: true }));
    expectNear(minus(z, product(a, z, adjoint(a))), q, scaled(z, m * m));
  });
});

// prettier-ignore
test('expm with a hump, and with a huge entry off the diagonal', () => {
  const [slow, fast] = [Math.exp(-1), Math.exp(-17)];
  expectRows(expm([[-49, 24], [-64, 31]]), [[3 * fast - 2 * slow, 1.5 * (slow - fast)], [4 * (fast - slow), 3 * slow - 2 * fast]], 1e-12);
  for (const b of [1e3, 1e8, 1e17]) expectRows(expm([[1, b], [0, -1]]), [[Math.E, b * Math.sinh(1)], [0, 1 / Math.E]]);
});

// prettier-ignore
test('results are real wherever the principal value is', () => {
  expectRows(sqrtm([[4, 1], [0, 4]]), [[2, 0.25], [0, 2]]);
  expectRows(logm([[2, 1], [0, 2]]), [[Math.LN2, 0.5], [0, Math.LN2]]);
  expectRows(sqrtm([[0, -2], [2, 0]]), [[1, -1], [1, 1]]);
  expectValues(logm([[0, -1], [1, 0]]).data, [0, Math.PI / 2, -Math.PI / 2, 0], 1e-15, 2);
  expectRows(sqrtm([[-4]]), [[[0, 2]]]);
  expectRows(logm([[-1]]), [[[0, Math.PI]]]);
  expectRows(sqrtm([[2, 2], [2, 2]]), [[1, 1], [1, 1]]);
});

// prettier-ignore
test.each([
  () => sqrtm([[0, 1], [0, 0]]),
  () => logm([[1, 2], [2, 4]]),
  () => expm([[1000]]),
  () => solveSylvester([[1]], [[-1]], [[1]]),
  () => solveLyapunov([[1]], [[1]], { discrete: true }),
])('a problem with no answer is a RangeError: %#', (call) => {
  expect(call).toThrow(RangeError);
});
