import fc from 'fast-check';
import { fromEntries, identity, scaled, zeros } from '../matgen/dense.js';
import { expectValues, fromRows, gaussian } from '../support/matrices.js';
import {
  alternating,
  congruent,
  diag,
  expectEigenpairs,
  geometric,
  graded,
  shuffled,
  withEigenvalues,
  withValues,
} from '../support/pairs.js';
import {
  precise,
  preciseAdjoint,
  preciseCholesky,
  preciseEigenvalues,
  preciseInverse,
  preciseProduct,
  preciseSingularValues,
} from '../support/precise.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting, useSettings } from '../support/settings.js';
import { withSweepCap } from '../support/sweeps.js';
import { definite, inTriangle, magnitude, uplo } from '../support/triangles.js';

const size = fc.integer({ min: 0, max: 9 });
const order = fc.constantFrom('R', 'C', 'D');
const STRATEGIES = ['P', 'B'].flatMap((method) => ['R', 'C', 'D'].map((order) => ({ method, order })));
const rising = (values) => Float64Array.from(values).sort();

inBothFields((width, named) => {
  const [standard, generalized, hyperbolic] = ['dsyevj', 'dsygvj', 'dsyjvj'].map(named);
  const indefinite = (n) => congruent(diag(alternating(n), width), gaussian(n, n, width));

  /** The routine and its arguments, for a problem with a `b`, with `signs`, or with neither. */
  const call = ({ a, b, signs, uplo = 'L', jobz = 'V', order = 'D', method = 'P' }) => {
    const common = { jobz, order, uplo, n: a.rows, a: inTriangle(uplo, a) };
    if (signs) return [hyperbolic, { ...common, jsign: Int32Array.from(signs) }];
    return b ? [generalized, { ...common, method, b: inTriangle(uplo, b) }] : [standard, { ...common, method }];
  };

  /** Checks the decomposition, and returns the values, rising. */
  const expectEigen = (problem, runner = runOnce) => {
    const { a, signs, b = signs ? diag(signs, width) : identity(a.rows, width) } = problem;
    const { info, matrices, floats } = runner(...call(problem));
    expect(info).toBe(0);
    expectEigenpairs(a, b, floats.w, matrices.a, signs);
    for (const sign of [1, -1]) {
      const values = floats.w.filter((_, j) => (signs?.[j] ?? 1) === sign);
      expect(values).toEqual(rising(values));
    }
    return rising(floats.w);
  };

  const expectBroken = (problem) => {
    const [routine, given] = call(problem);
    expect(runOnce(routine, given)).toMatchObject({ info: 2, matrices: { a: given.a } });
  };

  const gradedA = graded(definite(6, width), shuffled(geometric(6, 1e-20)));
  const gradedB = graded(definite(6, width, 4), geometric(6, 1e-8).reverse());
  const factor = preciseCholesky(precise(gradedA));
  const exact = {
    standard: preciseEigenvalues(precise(gradedA)),
    generalized: preciseSingularValues(preciseProduct(factor, preciseInverse(preciseCholesky(precise(gradedB)))))
      .map((value) => value ** 2)
      .reverse(),
    hyperbolic: preciseEigenvalues(
      preciseProduct(factor, precise(diag(alternating(6), width)), preciseAdjoint(factor)),
    ),
  };

  onEverySetting(() => {
    test('each problem holds at any order, scale, triangle and strategy', () => {
      const method = fc.constantFrom('P', 'B');
      const property = fc.property(size, magnitude, fc.record({ uplo, order, method }), (n, scale, options) => {
        const a = scaled(indefinite(n), scale);
        expectEigen({ a, ...options }, run);
        expectEigen({ a, b: scaled(definite(n, width), Math.sqrt(scale)), ...options }, run);
        expectEigen({ a: scaled(definite(n, width), scale), signs: shuffled(alternating(n)), ...options }, run);
      });
      fc.assert(property, { seed: 6, numRuns: 10, examples: [0, 1, 2].map((n) => [n, 1, { method: 'B' }]) });
    });

    test('graded definite problems keep the relative accuracy of every value', () => {
      const values = (problem) => rising(runOnce(...call({ a: gradedA, jobz: 'N', ...problem })).floats.w);
      for (const strategy of STRATEGIES) {
        expectValues(values(strategy), exact.standard, 1e-14);
        expectValues(values({ b: gradedB, ...strategy }), exact.generalized, 1e-14);
        expectValues(values({ signs: alternating(6), ...strategy }), exact.hyperbolic, 1e-14);
      }
    });

    test.each(['P', 'B'])('repeated values, low rank and a zero diagonal, by the method %s', (method) => {
      const values = [-2, -2, -2, 0, 0, 3, 3];
      const x = withValues(geometric(7, 0.2), width);
      expectValues(expectEigen({ a: withEigenvalues(values, width), method }), values, 1e-14, 3);
      const pair = { a: congruent(diag(values, width), x), b: congruent(identity(7, width), x) };
      expectValues(expectEigen({ ...pair, method }), values, 1e-13, 3);
      expectValues(expectEigen({ a: pair.b, b: pair.b, method }), Array(7).fill(1), 1e-14);
      expect([...expectEigen({ a: zeros(7, 7, width), b: pair.b, method })]).toEqual(Array(7).fill(0));
      const path = fromEntries(5, 5, width, (i, j) => Number(Math.abs(i - j) === 1));
      expectValues(expectEigen({ a: path, method }), [-Math.sqrt(3), -1, 0, 1, Math.sqrt(3)], 1e-15, 2);
    });
  });

  test('entries near 1e300 and 1e-300 in one matrix', () => {
    const a = fromRows([[1e300, 0.5], [0.5, 1e-300]], width); // prettier-ignore
    const values = (problem) => rising(runOnce(...call(problem)).floats.w);
    expectValues(values({ a }), [0.75e-300, 1e300], 1e-15);
    expectValues(values({ a, b: diag([1e300, 1e-300], width) }), [0.5, 1.5], 1e-15);
  });

  test('a zero on the diagonal, beside an entry that underflows on scaling', () => {
    const a = fromRows([[1e300, 1e-300], [1e-300, 0]], width); // prettier-ignore
    expectValues(expectEigen({ a }), [0, 1e300], 1e-15, 1e300);
  });

  describe('at the tuned block size', () => {
    useSettings({ kernels: 'simd' });
    test('the block methods hold, and the values do not depend on the job', () => {
      const a = indefinite(45);
      for (const problem of [{ a }, { a, b: definite(45, width) }]) {
        const [routine, given] = call({ ...problem, method: 'B', jobz: 'N' });
        const { floats, matrices } = runOnce(routine, given);
        expect(matrices.a).toEqual(given.a);
        expect(expectEigen({ ...problem, method: 'B' })).toEqual(floats.w);
      }
    });
  });

  test("the orderings differ, and de Rijk's takes the fewest sweeps", () => {
    const a = withEigenvalues(geometric(24, 1e-12), width);
    const [row, column, deRijk] = ['R', 'C', 'D'].map((order) => runOnce(...call({ a, order })));
    expect(row.floats.a).not.toEqual(column.floats.a);
    expect(deRijk.ints.nsweep[0]).toBeLessThan(Math.min(row.ints.nsweep[0], column.ints.nsweep[0]));
  });

  test('a B that is not definite gets info 2, and A stays as it was', () => {
    const a = indefinite(5);
    const singular = [1, 2, 3, 4, 5].map((seed) => congruent(identity(4, width), gaussian(4, 5, width, seed)));
    for (const b of [a, zeros(5, 5, width), withEigenvalues([1, 1, 1, 1, -1e-9], width), ...singular]) {
      for (const method of ['P', 'B']) expectBroken({ a, b, method });
    }
  });

  test('J-Jacobi takes any definite pair, repeated values too', () => {
    const signs = alternating(6);
    // Each 2×2 block of this matrix, a hyperbolic rotation, has the eigenvalues ±1 beside J.
    const a = fromEntries(6, 6, width, (i, j) => (i === j ? 1.25 : i === (j ^ 1) ? 0.75 : 0));
    for (const [sign, shift] of [
      [1, 0],
      [-1, 0],
      [1, 7],
      [-1, 7],
    ]) {
      // prettier-ignore
      const moved = { ...a, data: a.data.map((entry, k) => sign * entry + shift * diag(signs, width).data[k]) };
      const values = [-1, -1, -1, 1, 1, 1].map((value) => value + shift);
      expectValues(expectEigen({ a: moved, signs }), values, 1e-14);
    }
  });

  test('a pair (A, J) that is not definite gets info 2, and A stays as it was', () => {
    expectBroken({ a: fromRows([[1, 2], [2, 1]], width), signs: [1, -1] }); // prettier-ignore
    expectBroken({ a: diag([1, -2, 3], width), signs: [1, -1, 1] });
    expectBroken({ a: zeros(2, 2, width), signs: [1, -1] });
    expectBroken({ a: indefinite(8), signs: alternating(8) });
  });

  const a = definite(4, width);

  test.each([{ a }, { a, b: definite(4, width, 5) }, { a, signs: alternating(4) }])(
    'the cap on sweeps gets info 1, and bad arguments are refused (%#)',
    (problem) => {
      const [routine, given] = call(problem);
      expect(withSweepCap(1, () => runOnce(routine, given))).toMatchObject({ info: 1 });
      expectRefusals(routine, given);
      expectRefusal(routine, given, 'order', () => 'X');
      expectLeastWork(routine, given, 1);
      if (problem.signs) expectRefusal(routine, given, 'jsign', () => Int32Array.of(1, 0, 1, 1));
    },
  );
});
