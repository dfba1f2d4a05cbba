import fc from 'fast-check';
import { lastRun, startThreads, stopThreads } from '../../index.js';
import { current } from '../../lib/kernels/simd/heap.js';
import { FINISHED } from '../../lib/kernels/threads/queue.js';
import { product } from '../matgen/blas.js';
import { adjoint, block, directSum, fromEntries, get, identity, scaled, zeros } from '../matgen/dense.js';
import { expectNear, expectOrthonormal, expectValues, fromRows, gaussian } from '../support/matrices.js';
import { diag, geometric, shuffled, unitary, withValues } from '../support/pairs.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting, useSettings } from '../support/settings.js';
import { withSweepCap } from '../support/sweeps.js';

const size = fc.integer({ min: 0, max: 9 });
const magnitudes = fc.constantFrom([1, 1], [1e300, 1e300], [1e-300, 1e-300], [1e12, 1], [1e-300, 1], [1, 1e-300]);

inBothFields((width, named) => {
  const routine = named('dggsvj');
  const given = (method, a, b) => {
    const n = a.cols;
    return { jobx: 'X', method, m: a.rows, n, p: b.rows, a, b, x: blank(n, n, width) };
  };

  /** Checks the decomposition, and returns the values α/β. */
  const expectGsvd = (method, a, b, call = run) => {
    const { info, matrices, floats } = call(routine, given(method, a, b));
    const { alpha, beta } = floats;
    expect(info).toBe(0);
    expectOrthonormal(block(matrices.a, 0, 0, a.rows, Math.min(a.rows, a.cols)), matrices.b);
    expectNear(product(matrices.a, diag(alpha, width), adjoint(matrices.x)), a);
    expectNear(product(matrices.b, diag(beta, width), adjoint(matrices.x)), b);
    alpha.forEach((value, j) => expect(Math.hypot(value, beta[j])).toBeCloseTo(1, 14));
    const values = alpha.map((value, j) => value / beta[j]);
    values.slice(1).forEach((value, j) => expect(value).toBeLessThanOrEqual(values[j] * (1 + 1e-15)));
    return values;
  };

  describe.each(['Pointwise', 'Blocked'])('%s', (method) => {
    onEverySetting(() => {
      test('holds at any shape, scale and rank of A', () => {
        const property = fc.property(size, size, size, size, magnitudes, (m, n, extra, rank, [aScale, bScale]) => {
          const a = product(gaussian(m, 2 * rank, width), gaussian(2 * rank, n, width, 2));
          expectGsvd(method, scaled(a, aScale), scaled(gaussian(n + extra, n, width, 3), bScale));
        });
        fc.assert(property, { seed: 6, numRuns: 12 });
      });

      test('graded values keep their relative accuracy, whatever the scale of the columns', () => {
        const values = geometric(9, 1e-200);
        const columns = diag(geometric(9, 1e-90).reverse(), width);
        const a = product(unitary(9, width, 1), diag(shuffled(values), width), columns);
        expectValues(expectGsvd(method, a, product(unitary(9, width, 2), columns)), values, 1e-14);
      });

      test('a full pair with graded columns has the inverse values of the reversed pair', () => {
        const a = product(gaussian(12, 9, width), diag(shuffled(geometric(9, 1e-100)), width));
        const b = product(gaussian(14, 9, width, 2), diag(geometric(9, 1e-60), width));
        const inverses = expectGsvd(method, b, a).map((value) => 1 / value);
        expectValues(expectGsvd(method, a, b), inverses.reverse(), 1e-13);
      });

      test('repeated values, and exact zeros', () => {
        const [values, x] = [[3, 3, 3, 3, 1, 1, 1], withValues(geometric(7, 0.1), width)];
        const b = product(unitary(7, width, 2), x);
        expectValues(expectGsvd(method, product(unitary(7, width, 3), diag(values, width), x), b), values, 1e-13);
        expectValues(expectGsvd(method, b, b), Array(7).fill(1), 1e-14);
        expect([...expectGsvd(method, zeros(7, 7, width), scaled(b, 1e-20))]).toEqual(Array(7).fill(0));
        expectGsvd(method, directSum(identity(3, width), zeros(4, 4, width)), b);
      });

      test('a rank-deficient A beside a graded B holds', () => {
        const b = product(gaussian(9, 9, width), diag(geometric(9, 1e-40), width));
        for (const seed of [2, 3, 4]) {
          const half = gaussian(9, 5, width, seed);
          expectGsvd(
            method,
            fromEntries(9, 9, width, (i, j) => get(half, i, j >> 1)),
            b,
          );
        }
      });

      test('an ill-conditioned B costs no backward stability', () => {
        for (const n of [2, 9]) {
          const b = withValues(geometric(n, 1e-12), width);
          expectGsvd(method, gaussian(n, n, width), b);
          expectGsvd(method, product(gaussian(n, n, width), b), b);
        }
      });
    });

    test("Bai and Demmel's 2×2 pairs", () => {
      // prettier-ignore
      const pairs = [
        [[[2, 0], [1, 1e-8]], [[1, 0], [3, 1]], [2.236067964083382, 8.94427196366479e-9], 1e-14],
        [[[100, 100], [0, 1e-4]], [[100, 100.000001], [0, 0.003]], [1.000000055617351, 0.03333333147942174], 1e-13],
      ];
      for (const [a, b, values, tolerance] of pairs) {
        expectValues(expectGsvd(method, fromRows(a, width), fromRows(b, width)), values, tolerance);
      }
    });

    test('values that lie further apart than the range of a sine', () => {
      const [a, b] = [[[3e200, 1e-200], [4e200, 3e-200]], [[1, 3], [0, 4]]].map((rows) => fromRows(rows, width)); // prettier-ignore
      expectValues(expectGsvd(method, a, b), [6.25e200, 2e-201], 1e-15);
    });

    test('a subnormal value leaves B whole', () => {
      expectGsvd(method, product(gaussian(3, 3, width), diag([1, 1e-315, 1e-320], width)), gaussian(3, 3, width, 2));
    });

    test('a rank-deficient B gets info 2, and nothing changes', () => {
      const a = gaussian(6, 5, width);
      for (const b of [zeros(6, 5, width), product(gaussian(6, 4, width), gaussian(4, 5, width, 2))]) {
        expect(runOnce(routine, given(method, a, b))).toMatchObject({ info: 2, matrices: { a, b } });
      }
    });
  });

  describe('at the tuned block size', () => {
    useSettings({ kernels: 'simd' });
    test('it holds, and the values do not depend on the job', () => {
      const [a, b] = [gaussian(90, 75, width), gaussian(80, 75, width, 2)];
      const { alpha, beta } = runOnce(routine, { ...given('B', a, b), jobx: 'N', x: zeros(0, 0, width) }).floats;
      expect(expectGsvd('B', a, b, runOnce)).toEqual(alpha.map((value, j) => value / beta[j]));
    });
  });

  describe('on the threads', () => {
    useSettings({ kernels: 'simd', crossovers: 'smallest' });
    afterEach(stopThreads);
    test('the results are the same to the bit', async () => {
      const [a, b] = [gaussian(23, 18, width), gaussian(19, 18, width, 2)];
      const solve = () => ['P', 'B'].map((method) => runOnce(routine, given(method, a, b)));
      const alone = solve();
      for (const threads of [2, 3]) {
        await startThreads(threads);
        expect(solve()).toEqual(alone);
        expect(lastRun().threads).toBe(threads);
        expect(current.heap.team.counters[FINISHED]).toBeGreaterThan(100);
      }
    });
  });

  const valid = given('B', gaussian(4, 3, width), gaussian(5, 3, width, 2));

  test('the cap on sweeps gets info 1', () => {
    expect(withSweepCap(1, () => runOnce(routine, valid))).toMatchObject({
      info: 1,
      ints: { nsweep: Int32Array.of(1) },
    });
  });

  test('bad arguments are refused', () => {
    expectRefusals(routine, valid);
    expectRefusal(routine, valid, 'p', () => 2);
    expectLeastWork(routine, valid, 1);
  });
});
