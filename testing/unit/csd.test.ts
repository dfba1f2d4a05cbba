import fc from 'fast-check';
import * as divide from '../../lib/csd/divide.js';
import * as iteration from '../../lib/csd/simultaneous-qr.js';
import * as secular from '../../lib/primitives/divide/secular.js';
import { dlacsg } from '../matgen/dlacsg.js';
import { dlaror } from '../matgen/dlaror.js';
import { block, directSum, fromEntries, get, identity, minus, parts, scaled } from '../matgen/dense.js';
import { csdArguments, expectCsd } from '../support/csd.js';
import { expectNear, expectValues, fromRows, gaussian, seeded } from '../support/matrices.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting, useSettings } from '../support/settings.js';

const HALF_PI = Math.PI / 2;
const range = (n) => [...Array(n).keys()];
const partitions = (m) => range(m + 1).flatMap((p) => range(m + 1).map((q) => [p, q]));

function kronecker(a, b) {
  return fromEntries(a.rows * b.rows, a.cols * b.cols, a.width, (i, j) => {
    const [x, y] = parts(get(a, Math.floor(i / b.rows), Math.floor(j / b.cols)));
    const [u, v] = parts(get(b, i % b.rows, j % b.cols));
    return [x * u - y * v, x * v + y * u];
  });
}

afterEach(() => jest.restoreAllMocks());

inBothFields((width, named) => {
  const [complete, twoByOne] = [named('dorcsd'), named('dorcsd2by1')];
  const haar = (m, seed = m) => dlaror(m, width, seeded(seed));
  const expectBoth = (x, p, q, options = {}) => {
    const [whole, left] = [complete, twoByOne].map((routine) => runOnce(routine, csdArguments(x, p, q)));
    expectCsd(x, whole, options);
    expectCsd(x, left, options);
    return whole.floats.theta;
  };

  onEverySetting(() => {
    test('every partition up to order 9 holds, in each storage and sign convention', () => {
      for (const m of range(10)) {
        const x = haar(m);
        for (const [p, q] of partitions(m)) {
          expectBoth(x, p, q);
          for (const options of [{ trans: 'T' }, { signs: 'O' }, { trans: 'T', signs: 'O' }]) {
            expectCsd(x, runOnce(complete, csdArguments(x, p, q, options)), options);
          }
        }
      }
    });

    test('any subset of the factors is a subset of the whole answer, whatever the padding', () => {
      const letters = (...choices) => fc.constantFrom(...choices);
      const jobs = fc.string({ unit: letters('Y', 'N'), minLength: 4, maxLength: 4 });
      const options = fc.record({ jobs, trans: letters('N', 'T'), signs: letters('D', 'O') });
      const property = fc.property(
        fc.nat(14),
        fc.nat(),
        fc.nat(),
        letters(complete, twoByOne),
        options,
        (m, i, j, routine, options) => {
          const [x, p, q] = [haar(m), i % (m + 1), j % (m + 1)];
          if (routine === twoByOne) options = { jobs: options.jobs };
          const all = run(routine, csdArguments(x, p, q, { ...options, jobs: 'YYYY' }));
          const some = run(routine, csdArguments(x, p, q, options));
          expectValues(some.floats.theta, all.floats.theta, 1e-14, 1);
          ['u1', 'u2', 'v1t', 'v2t'].forEach((name, at) => {
            if (options.jobs[at] === 'Y' && all.floats[name]) expectNear(some.matrices[name], all.matrices[name]);
          });
        },
      );
      fc.assert(property, { seed: 1, numRuns: 60 });
    });

    test('gates, permutations and block diagonal matrices hold', () => {
      const gate = (...rows) => fromRows(rows, width);
      const hadamard = scaled(gate([1, 1], [1, -1]), Math.SQRT1_2);
      const phase = gate([1, 0], [0, width === 1 ? -1 : [0, 1]]);
      const cnot = directSum(identity(2, width), gate([0, 1], [1, 0]));
      const shuffle = (step) => fromEntries(16, 16, width, (i, j) => Number(i === (step * j + 3) % 16));
      const products = [
        [hadamard, hadamard, cnot],
        [cnot, phase, hadamard],
        [phase, haar(4), hadamard],
        [cnot, haar(4)],
      ];
      const matrices = [
        identity(16, width),
        shuffle(5),
        shuffle(15),
        directSum(haar(8), haar(8, 1)),
        directSum(haar(5), haar(11)),
      ];
      for (const x of [...matrices, ...products.map((factors) => factors.reduce(kronecker))]) {
        for (const [p, q] of [
          [8, 8],
          [4, 8],
          [11, 5],
          [6, 13],
        ])
          expectBoth(x, p, q);
      }
      expect([...expectBoth(identity(16, width), 8, 8)]).toEqual(Array(8).fill(0));
      expect([...expectBoth(kronecker(gate([0, 1], [1, 0]), haar(4)), 4, 4)]).toEqual(Array(4).fill(HALF_PI));
    });

    test('repeated, clustered and extreme angles come back', () => {
      const angle = fc.tuple(fc.constantFrom(0, 0.3, Math.PI / 4, HALF_PI), fc.integer({ min: 0, max: 20 }));
      const property = fc.property(fc.array(angle, { maxLength: 14, size: 'max' }), fc.nat(2), (picks, extra) => {
        const theta = picks.map(([centre, digits]) => Math.abs(centre - 10 ** -digits)).sort((a, b) => a - b);
        const r = theta.length;
        const x = dlacsg(2 * r + extra, r + extra, r, width, theta, seeded(r));
        expectValues(expectBoth(x, r + extra, r), theta, 2e-14, 1);
      });
      fc.assert(property, { seed: 2, numRuns: 25 });
    });

    test('noise in the input goes to the residual, not to the factors', () => {
      const x = minus(haar(20), scaled(gaussian(20, 20, width), 1e-10));
      for (const [p, q] of [
        [10, 10],
        [7, 3],
        [4, 15],
      ])
        expectBoth(x, p, q, { noise: 1e-8 });
    });

    test('two by one, with a row of rounding noise', () => {
      const x = fromRows(
        [
          [-0.20392263, -0.97898704],
          [1.1427624e-8, 9.2925374e-9],
          [0.97898704, -0.20392257],
        ],
        width,
      );
      const given = csdArguments(directSum(x, block(x, 0, 0, 0, 1)), 2, 2);
      const result = run(twoByOne, given);
      expectCsd(x, result, { noise: 3e-7 });
      expect(result.floats.theta[0]).toBeCloseTo(1.5707963, 7);
    });

    test.each([1e-32, 1e-160, 1e-310])('a block of size %p gives finite, orthogonal reflectors', (size) => {
      const x = minus(
        directSum(haar(4), haar(4, 1)),
        fromEntries(8, 8, width, (i, j) => (i < 4 === j < 4 ? 0 : size ** (1 + (i % 2)))),
      );
      expectBoth(x, 4, 4);
    });

    test('a matrix far from orthogonal still gets an answer, with orthogonal factors', () => {
      for (const factor of [0, 1e-300, 1e300]) expectBoth(scaled(haar(9), factor), 4, 5, { noise: 10 * (1 + factor) });
      const kahan = fromEntries(6, 6, width, (i, j) => (i > j ? 0 : 0.9 ** i * (i === j ? 1 : -0.436)));
      for (const p of [3, 4, 5]) expectBoth(scaled(kahan, 1e300), p, 0, { noise: 1e301 });
    });
  });

  describe('past the tuned crossovers', () => {
    useSettings({ kernels: 'simd' });
    test.each([
      [130, 64, 66],
      [260, 215, 30],
    ])('m = %d, p = %d, q = %d holds', (m, p, q) => void expectBoth(haar(m), p, q));
  });

  describe('with the smallest crossovers', () => {
    useSettings({ crossovers: 'smallest' });
    const given = csdArguments(haar(8), 4, 4);

    test.each([complete, twoByOne])('%s divides and conquers, but not for angles alone', (routine) => {
      const [divided, iterated] = [jest.spyOn(divide, 'divideCsd'), jest.spyOn(iteration, 'iterateCsd')];
      runOnce(routine, given);
      expect([divided.mock.calls.length, iterated.mock.calls.length]).toEqual([1, 0]);
      runOnce(routine, csdArguments(haar(8), 4, 4, { jobs: 'NNNN' }));
      expect(divided).toHaveBeenCalledTimes(1);
      expect(Object.values(iterated.mock.calls[0][3]).filter(Boolean)).toEqual([]);
    });

    test.each([complete, twoByOne])('%s passes on a failure to converge', (routine) => {
      jest.spyOn(secular, 'solveSecular').mockReturnValue(undefined);
      expect(runOnce(routine, given).info).toBe(1);
    });
  });

  test('bad arguments are refused', () => {
    const given = csdArguments(haar(7), 3, 2);
    for (const routine of [complete, twoByOne]) {
      expectRefusals(routine, given);
      expectRefusal(routine, given, 'q', () => 8);
      expectRefusal(routine, given, 'ldu2', () => 3);
    }
    // The least sizes are those that Fortran LAPACK accepts.
    expectLeastWork(complete, given, width === 1 ? 44 : 20);
    expectLeastWork(twoByOne, given, width === 1 ? 30 : 14);
    if (width === 2) expectLeastWork(complete, given, 30, 'lrwork');
  });
});
