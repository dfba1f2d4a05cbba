import { diag } from '../support/pairs.js';
import fc from 'fast-check';
import { nullSpace, pinv, rank, svd } from '../../easy/index.js';
import { SVD_METHODS } from '../../easy/singular/svd-methods.js';
import { product } from '../matgen/blas.js';
import { adjoint, block, diagonal, fromEntries, scaled, zeros } from '../matgen/dense.js';
import { bidiagonal } from '../matgen/middle-factors.js';
import { toDense, toEasy } from '../support/easy.js';
import { expectNear, expectOrthonormal, expectValues, fromRows, gaussian, seeded } from '../support/matrices.js';
import { dlatms } from '../matgen/dlatms.js';
import { inBothFields, useSettings } from '../support/settings.js';
import { expectSvd, SINGULAR_BAND } from '../support/svd.js';

const size = fc.integer({ min: 0, max: 9 });
const magnitude = fc.constantFrom(1, 1e300, 1e-300);
const ofRank = (m, n, r, width) => product(gaussian(m, r, width, 2), gaussian(r, n, width, 3));

/** Hundreds of values near 1, and dense vectors: a diagonal matrix times a reflection. */
function clustered(n, spread) {
  const v = gaussian(n, 1, 1).data;
  const square = v.reduce((sum, x) => sum + x * x, 0);
  return fromEntries(n, n, 1, (i, j) => (Number(i === j) - (2 * v[i] * v[j]) / square) * (1 + spread * j));
}

describe.each(Object.entries(SVD_METHODS))('%s', (method, { realOnly }) => {
  function decompose(a, full = false) {
    const before = a.data.slice();
    const { u, s, vt } = svd(toEasy(a), { method, full });
    expect(a.data).toEqual(before);
    expect([u.cols, vt.rows]).toEqual(full ? [a.rows, a.cols] : [s.length, s.length]);
    const result = { u: toDense(u), s, vt: toDense(vt) };
    expectSvd(a, result);
    return result;
  }

  describe.each(realOnly ? [1] : [1, 2])('with %d numbers in an entry', (width) => {
    describe.each([
      { kernels: 'portable', crossovers: 'tuned' },
      { kernels: 'simd', crossovers: 'smallest' },
    ])('on the $kernels kernels', (settings) => {
      useSettings(settings);

      test('any shape, rank and scale, thin or full or without vectors', () => {
        const property = fc.property(size, size, size, magnitude, fc.boolean(), (m, n, r, factor, full) => {
          const a = scaled(ofRank(m, n, r, width), factor);
          const { s } = decompose(a, full);
          const alone = svd(toEasy(a), { method, vectors: false });
          expect(Object.keys(alone)).toEqual(['s']);
          expectValues(alone.s, s, 1e-14, s[0]);
        });
        fc.assert(property, { seed: 5, numRuns: 20 });
      });

      test('a bidiagonal matrix with a zero value', () => {
        const { s } = decompose(bidiagonal('U', SINGULAR_BAND.d, SINGULAR_BAND.e, width));
        expectValues([s[0], s[9]], [SINGULAR_BAND.largest, 0], 2e-15, s[0]);
      });

      // prettier-ignore
      test.each([
        [[[1, 2], [2, 4]], 5],
        [[[-896, -896], [-19, -19]], 1267.4202144513872],
        [[[0, 0], [-1560.116, -2789.99]], 3196.5616110996516],
        [[[0, 0], [0, 0]], 0],
      ])('%j, of lower rank', (rows, largest) => {
        expectValues(decompose(fromRows(rows, width)).s, [largest, 0], 1e-15, largest);
      });

      test('a wide matrix has the values of its transpose, and its null space on request', () => {
        const a = gaussian(4, 11, width);
        const { s, vt } = decompose(a, true);
        expectValues(s, decompose(adjoint(a)).s, 1e-14);
        expectNear(product(a, adjoint(block(vt, 4, 0, 7, 11))), zeros(4, 7, width), a);
      });
    });
  });

  test('hundreds of nearly equal values', () => {
    const { s } = decompose(clustered(200, 2 ** -50));
    expectValues(
      s,
      s.map((_, i) => 1 + (199 - i) * 2 ** -50),
      1e-13,
    );
  });

  if (realOnly) {
    test('complex input is refused', () => {
      expect(() => svd([[[1, 2]]], { method })).toThrow(`svd: a is complex, but the method '${method}' is for real`);
    });
  }
});

test.each(['qr', 'divide-and-conquer'])('the method %s reaches the driver, and its failure is reported', (method) => {
  const driver = jest.spyOn(jest.requireActual('../../lib/svd/svd.js'), 'svd').mockReturnValue(3);
  expect(() => svd([[1]], { method })).toThrow(`svd: the method '${method}' did not converge (info = 3)`);
  expect(driver.mock.calls[0][3].method).toBe(method);
  driver.mockRestore();
});

inBothFields((width) => {
  test.each([
    [40, 30, 3],
    [30, 90, 5],
    [12, 9, 6],
    [5, 4, 0],
  ])('the largest triplets of %i×%i, %i of them', (m, n, largest) => {
    const a = gaussian(m, n, width);
    for (const method of [undefined, 'jacobi']) {
      const { u, s, vt } = svd(toEasy(a), { largest, method });
      expectValues(s, svd(toEasy(a)).s.slice(0, largest), 1e-14);
      expectValues(svd(toEasy(a), { largest, method, vectors: false }).s, s, 1e-14);
      expectOrthonormal(toDense(u), toDense(vt));
      expectNear(product(a, adjoint(toDense(vt))), product(toDense(u), diag(s, width)), a);
    }
  });
});

inBothFields((width) => {
  test('pinv meets Penrose’s conditions, and nullSpace and rank agree with it', () => {
    const property = fc.property(size, size, size, magnitude, (m, n, most, factor) => {
      const r = Math.min(m, n, most);
      const half = (rows, seed) =>
        dlatms(rows, r, width, 'general', { mode: 'geometric', cond: 2, norm: 1 }, seeded(seed));
      const a = scaled(product(half(m, 1), adjoint(half(n, 2))), factor);
      const x = toDense(pinv(toEasy(a)));
      expectNear(product(a, x, a), a);
      expectNear(product(x, a, x), x);
      for (const projector of [product(a, x), product(x, a)]) expectNear(adjoint(projector), projector);
      const basis = toDense(nullSpace(toEasy(a)));
      expect([rank(toEasy(a)), basis.rows, basis.cols]).toEqual([r, n, n - r]);
      expectOrthonormal(basis);
      if (r > 0) expectNear(product(a, basis), zeros(m, n - r, width), a);
    });
    fc.assert(property, { seed: 6, numRuns: 50 });
  });
});

test('the tolerance is relative to the largest value', () => {
  const a = toEasy(diagonal(3, 3, 1, (i) => [4, 2 ** -20, 2 ** -60][i]));
  expect([undefined, 0, 1e-3, 1].map((tolerance) => rank(a, { tolerance }))).toEqual([2, 3, 1, 0]);
  expect(nullSpace(a, { tolerance: 1e-3 }).cols).toBe(2);
  expect([1, 2].map((i) => pinv(a).get(i, i))).toEqual([2 ** 20, 0]);
  expect(pinv(a, { tolerance: 0 }).get(2, 2)).toBe(2 ** 60);
});

test('at the ends of the range', () => {
  const huge = toEasy(fromEntries(3, 3, 1, () => 1e308));
  expect([rank(huge), nullSpace(huge).cols, rank([[5e-324]])]).toEqual([1, 2, 1]);
  expectValues(pinv(huge).data, Array(9).fill(1 / 9 / 1e308), 1e-13);
  expect(() => pinv([[1e-310]])).toThrow('pinv: the result overflows, as a has a singular value of 1e-310');
  expect(() => svd(huge)).toThrow('svd: the largest singular value overflows; scale a down');
});

test('bad input is named', () => {
  for (const call of [svd, pinv, nullSpace, rank]) {
    expect(() => call([[1, NaN]])).toThrow(`${call.name}: a has NaN in row 1, column 2`);
    expect(() => call([1, 2])).toThrow(`${call.name}: a is a flat list`);
    expect(() => call([[1]], { rcond: 1 })).toThrow(`${call.name}: unknown option 'rcond'`);
  }
  expect(() => svd([[1]], { method: 'toString' })).toThrow("svd: method is 'toString', but must be one of 'qr', ");
  expect(() => svd([[1]], { full: 1 })).toThrow('svd: full is 1, but must be true or false');
  expect(() => rank([[1]], { tolerance: -1 })).toThrow('rank: tolerance is -1, but must be a number that is not neg');
});
