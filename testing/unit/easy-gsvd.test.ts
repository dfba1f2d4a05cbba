import fc from 'fast-check';
import { gsvd } from '../../easy/index.js';
import * as throughCsd from '../../lib/csd/two-by-one.js';
import * as sweeps from '../../lib/gsvd/kogbetliantz.js';
import * as hariZimmermann from '../../lib/jacobi/hari-zimmermann/gsvd.js';
import { product } from '../matgen/blas.js';
import { adjoint, diagonal, fromEntries, scaled, zeros } from '../matgen/dense.js';
import { wholeNumbers } from '../matgen/graded.js';
import { toDense, toEasy, widened } from '../support/easy.js';
import { expectNear, expectOrthonormal, expectValues, fromRows, gaussian, seeded } from '../support/matrices.js';
import { referenceQuotients } from '../support/precise-values.js';
import { inBothFields } from '../support/settings.js';

function expectGsvd(a, b, method) {
  const before = [a.data.slice(), b.data.slice()];
  const result = gsvd(toEasy(a), toEasy(b), { method });
  const { alpha, beta, values, k, l } = result;
  const [u, v, x] = [result.u, result.v, result.x].map(toDense);
  const [c, s] = [widened(result.c, a.width), widened(result.s, a.width)];
  expect([a.data, b.data]).toEqual(before);
  expect(c).toEqual(diagonal(a.rows, k + l, a.width, (j) => alpha[j]));
  expect(s).toEqual(fromEntries(b.rows, k + l, a.width, (i, j) => (j === i + k ? beta[j] : 0)));
  expectOrthonormal(u, v);
  expectNear(product(u, c, adjoint(x)), a);
  expectNear(product(v, s, adjoint(x)), b);
  expectValues(
    alpha.map((cosine, j) => Math.hypot(cosine, beta[j])),
    Array(k + l).fill(1),
    1e-15,
  );
  expect(values).toEqual(
    alpha
      .map((cosine, j) => cosine / beta[j])
      .sort()
      .reverse(),
  );
  return result;
}

const METHODS = [undefined, 'kogbetliantz', 'csd', 'hari-zimmermann', 'pointwise-hari-zimmermann'];

describe.each(METHODS)('gsvd with the method %s', (method) => {
  inBothFields((width) => {
    const ofRank = (rows, cols, rank, seed) =>
      product(gaussian(rows, rank, width, seed), gaussian(rank, cols, width, seed + 1));

    test('any shapes and ranks', () => {
      const size = fc.nat(7);
      const property = fc.property(size, size, size, size, size, fc.nat(9999), (m, p, n, rankA, rankB, seed) => {
        expectGsvd(ofRank(m, n, rankA, seed), ofRank(p, n, rankB, seed + 2), method);
      });
      fc.assert(property, { seed: 1, numRuns: 40 });
      expectGsvd(gaussian(40, 45, width, 1), gaussian(35, 45, width, 2), method);
    });

    test.each([
      [1e12, 1],
      [1e-12, 1],
      [1e300, 1e300],
      [1e-300, 1e-290],
    ])('norms of %d and %d', (sizeA, sizeB) => {
      expectGsvd(scaled(gaussian(6, 5, width, 1), sizeA), scaled(gaussian(4, 5, width, 2), sizeB), method);
    });

    test('k + l is the rank of A over B, where the rows of A lie in the span of those of B', () => {
      for (let seed = 1; seed <= 60; seed++) {
        const whole = (rows, cols, offset) => wholeNumbers(rows, cols, width, seeded(seed + offset));
        const rank = 2 + (seed % 3);
        const b = whole(rank, rank + 1 + (seed % 2), 0);
        // Weights that cancel make A small beside the errors in B's null space.
        const [a, near] = [
          whole(1, b.cols, 100),
          fromEntries(rank, rank, width, (i, j) => (i === j ? 1 : j === 0 ? 50 : 0)),
        ];
        for (const pair of [
          [product(whole(1, rank, 200), b), product(near, b)],
          [a, b],
        ]) {
          const { k, l } = expectGsvd(...pair, method);
          expect(k + l).toBe(referenceQuotients(...pair).filter((value) => !Number.isNaN(value)).length);
        }
      }
    });

    test("Hilbert's matrix and itself have values of 1, as far as the condition allows", () => {
      const hilbert = fromEntries(16, 16, width, (i, j) => 1 / (i + j + 1));
      const { values, k } = expectGsvd(hilbert, hilbert, method);
      expect(k).toBe(0);
      expectValues(
        values,
        values.map(() => 1),
        1e-2,
      );
    });

    test('a zero A gives exact zeros', () => {
      const { alpha } = expectGsvd(zeros(3, 3, width), scaled(gaussian(3, 3, width), 1e-20), method);
      expect([...alpha]).toEqual([0, 0, 0]);
    });
  });

  test('norms too far apart for α² + β² = 1 are refused, unless the matrices share no direction', () => {
    expect(() => gsvd([[1e300]], [[1e-300]], { method })).toThrow('b is so much smaller than a that beta underflows');
    expect(() => gsvd([[1e-300]], [[1e300]], { method })).toThrow('a is so much smaller than b that alpha underflows');
    expect([...gsvd([[1e300, 0]], [[0, 1e-300]], { method }).values]).toEqual([Infinity, 0]);
  });

  test('a row of A in the span of two rows of B adds no value', () => {
    const { k, l, values } = expectGsvd(fromRows([[4, -4, 3]]), fromRows([[-2, 0, 3], [1, -2, 3]]), method); // prettier-ignore
    expect([k, l]).toEqual([0, 2]);
    expectValues(values, [Math.sqrt(5), 0], 1e-14);
  });

  test('the rounding errors of single precision add nothing to the ranks', () => {
    const [a, b] = [1, 0.7].map((size) =>
      [1, 1 / 3, 1 / 7].map((entry) => Float32Array.of(entry, 0.3 * entry).map((x) => x * size)),
    );
    expect(gsvd(a, b, { method })).toMatchObject({ k: 0, l: 1 });
  });

  test('[I 0] and [0 I]', () => {
    const [a, b] = [0, 3].map((shift) => fromEntries(3, 6, 1, (i, j) => (j === i + shift ? 1 : 0)));
    expect([...expectGsvd(a, b, method).values]).toEqual([Infinity, Infinity, Infinity, 0, 0, 0]);
  });

  test('a common null space, and a B of lower rank', () => {
    const [a, b] = [[[1, 2, 3], [0, 1, 1], [2, 0, 2]], [[0.1, 0.2, 0.3], [0.3, 0.6, 0.9], [0.7, 1.4, 2.1]]]; // prettier-ignore
    expect(expectGsvd(fromRows(a), fromRows(b), method)).toMatchObject({ k: 1, l: 1 });
  });
});

test('Hari–Zimmermann keeps the values of a pair whose columns are graded', () => {
  const [a, b] = [gaussian(7, 5, 1, 1), gaussian(6, 5, 1, 2)];
  const graded = [a, b].map((factor) =>
    product(
      factor,
      diagonal(5, 5, 1, (j) => 2 ** (-30 * j)),
    ),
  );
  expectValues(expectGsvd(...graded, 'hari-zimmermann').values, expectGsvd(a, b).values, 1e-13);
});

test('Hari–Zimmermann finds values near 1e300 and 1e-300 in one pair', () => {
  const b = [[2e300, 1e-300], [1e300, 3e-300]]; // prettier-ignore
  const { values } = gsvd([[1, 2], [3, 5]], b, { method: 'hari-zimmermann' }); // prettier-ignore
  expectValues([values[0] / 1e300, values[1] / 1e-300], [Math.sqrt(145) / 5, 1 / Math.sqrt(145)], 1e-13);
});

test('Hari–Zimmermann converges on a wide A with columns near 1e300 and 1e-300', () => {
  const sizes = diagonal(7, 7, 1, (j) => (j % 2 ? 1e300 : 1e-300));
  for (let seed = 1; seed <= 8; seed++) {
    expectGsvd(product(gaussian(5, 7, 1, seed), sizes), gaussian(7, 7, 1, seed + 50), 'hari-zimmermann');
  }
});

test('Hari–Zimmermann does not count rounding errors in the rank of B', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const b = product(gaussian(2, 1, 1, seed), gaussian(1, 12, 1, seed + 50));
    expect(gsvd([], toEasy(b), { method: 'hari-zimmermann' }).l).toBe(1);
  }
});

test.each([
  ['hari-zimmermann', 'block-oriented'],
  ['pointwise-hari-zimmermann', 'pointwise'],
])('the method %s runs the variant %s', (method, variant) => {
  const routine = jest.spyOn(hariZimmermann, 'hariZimmermannGsvd');
  gsvd([[1]], [[2]], { method });
  expect(routine.mock.lastCall[2]).toBe(variant);
  routine.mockRestore();
});

test('[] has the columns of the other matrix, and real goes with complex', () => {
  expect(gsvd([[3, 4]], [])).toMatchObject({ k: 1, l: 0 });
  expect(gsvd([], [[3, 4]])).toMatchObject({ k: 0, l: 1 });
  expectValues(gsvd([[3]], [[[0, 4]]]).values, [0.75], 1e-15);
});

test('bad input is named', () => {
  expect(() => gsvd([[1, 2]], [[1]])).toThrow('gsvd: a is 1×2 and b is 1×1, but they must have the same number of col');
  expect(() => gsvd([[1.7e308], [1.7e308]], [[1]])).toThrow('gsvd: the norm of a and b overflows');
  expect(() => gsvd([[1]], [[1]], {}, 1)).toThrow('gsvd: it takes at most 3 arguments');
  expect(() => gsvd([[1]], [[NaN]])).toThrow('gsvd: b has NaN in row 1, column 1');
  expect(() => gsvd([[1]], [[1]], { method: 'qr' })).toThrow("gsvd: method is 'qr', but must be one of 'kogbetliantz'");
});

test.each([
  ['kogbetliantz', sweeps, 'kogbetliantz', { info: 1 }],
  ['csd', throughCsd, 'decomposeTwoByOne', 1],
  ['hari-zimmermann', hariZimmermann, 'hariZimmermannGsvd', { info: 1 }],
])('the method %s runs its algorithm, and reports its failure', (method, module, name, outcome) => {
  const routine = jest.spyOn(module, name).mockReturnValue(outcome);
  expect(() => gsvd([[1]], [[2]], { method })).toThrow('did not converge');
  routine.mockRestore();
});
