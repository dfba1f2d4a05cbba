import fc from 'fast-check';
import { butterflyModulus, butterflyStep } from '../../lib/jacobi/two-sided/kogbetliantz.js';
import { product } from '../matgen/blas.js';
import { adjoint, fromEntries, get, scaled, type Width } from '../matgen/dense.js';
import { expectValues, gaussian, upperTriangle } from '../support/matrices.js';
import { diag, geometric, shuffled, withValues } from '../support/pairs.js';
import { precise, preciseSingularValues } from '../support/precise.js';
import { forAll } from '../support/properties.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { run, runOnce } from '../support/run.js';
import { onEverySetting, useSettings } from '../support/settings.js';
import { expectSvdOf, svdOutputs } from '../support/svd-results.js';
import { withSweepCap } from '../support/sweeps.js';
import { magnitude, size, uplo } from '../support/triangles.js';

const FORMS: [letter: string, method: string, Width][] = [
  ['d', 'Cyclic', 1],
  ['d', 'Modulus', 1],
  ['d', 'Block', 1],
  ['z', 'Cyclic', 2],
  ['z', 'Modulus', 2],
];

const GENERAL: [string, object, Width][] = [
  ...FORMS.map(([letter, method, width]): [string, object, Width] => [`${letter}gesvk`, { method }, width]),
  ['dgesvl', { joba: 'R', nb: 0, theta: 0.25 }, 1],
  ['dgesvl', { joba: 'R', nb: 3, theta: 0 }, 1],
  ['dgesvl', { joba: 'A', nb: 0, theta: 0.25 }, 1],
  ['dgesvl', { joba: 'A', nb: 1, theta: 0.75 }, 1],
];

/** Matrices graded by columns, by rows, and on both sides, each with its singular values. */
const graded = [1, 2].map((width: Width) => {
  const [x, d] = [withValues(geometric(10, 0.1), width), diag(shuffled(geometric(10, 1e-30)), width)];
  const dominant = fromEntries(10, 10, width, (i, j) => (i === j ? 2 : get(x, i, j)));
  return [product(x, d), product(d, x), product(d, dominant, d)].map((a) => ({
    a,
    values: preciseSingularValues(precise(a)),
  }));
});

/** Enough values for four blocks of the tuned size. */
const CLUSTERS = Array.from({ length: 132 }, (_, i) => (i < 60 ? 2 : 1 + 1e-13 * (132 - i)));
const clustered = [withValues(CLUSTERS, 1), withValues(CLUSTERS, 2)];

test('gesvd loses the small values of the graded matrices', () => {
  const { a, values } = graded[0][2];
  const { s } = runOnce('dgesvd', { a, ...svdOutputs(10, 10, 1) }).floats;
  expect(Math.abs(s[9] / values[9] - 1)).toBeGreaterThan(0.1);
});

test.each([0, 0.25])('dgesvl converges fast at a value that is repeated many times, with theta = %f', (theta) => {
  const a = fromEntries(29, 31, 1, (i, j) => 1 + Number(i === j));
  const result = runOnce('dgesvl', { joba: 'R', nb: 3, theta, a, ...svdOutputs(29, 31, 1) });
  expectSvdOf(result, a);
  expect(result.ints.nsweep[0]).toBeLessThan(13);
});

describe.each(GENERAL)('%s with %j', (routine, options, width) => {
  const given = (a, jobs?) => ({ ...options, a, ...svdOutputs(a.rows, a.cols, width, jobs) });
  const check = (a) => expectSvdOf(runOnce(routine, given(a)), a);

  onEverySetting(() => {
    test('holds at any shape, rank and scale, with the same values for all jobs', () => {
      const job = fc.constantFrom('A', 'S', 'N');
      forAll([size, size, fc.nat(12), magnitude, job, job], (m, n, rank, factor, jobu, jobvt) => {
        const a = scaled(product(gaussian(m, 2 * rank, width), gaussian(2 * rank, n, width, 2)), factor);
        expect(expectSvdOf(run(routine, given(a, jobu + jobvt), ['a']), a)).toEqual(check(a));
      });
    });

    if (options['joba'] === 'A') return;
    test('keeps the small values of graded matrices', () => {
      for (const { a, values } of graded[width - 1]) expectValues(check(a), values, 1e-14);
    });
  });

  describe('on larger matrices', () => {
    useSettings({ kernels: 'simd' });
    test('finds repeated and clustered values', () => expectValues(check(clustered[width - 1]), CLUSTERS, 1e-13));
  });

  test('reports its sweeps, and its cap', () => {
    const a = gaussian(9, 9, width);
    const [sweeps] = runOnce(routine, given(a)).ints.nsweep;
    expect(sweeps).toBeGreaterThan(1);
    expect(sweeps).toBeLessThan(12);
    const { info, ints } = withSweepCap(1, () => runOnce(routine, given(a)));
    expect([info, ints.nsweep[0]]).toEqual([1, 1]);
  });

  test('refuses bad arguments', () => {
    const valid = given(gaussian(4, 3, width));
    expectRefusals(routine, valid);
    expectLeastWork(routine, valid, 1);
    for (const name of ['lda', 'ldu', 'ldvt']) expectRefusal(routine, valid, name, (ld: number) => ld - 1);
  });
});

describe.each(FORMS)('%strsvk, %s', (letter, method, width) => {
  const routine = `${letter}trsvk`;
  const given = (uplo, t, jobs = 'VV') => {
    const a = fromEntries(t.rows, t.cols, width, (i, j) => (i === j || i < j === (uplo === 'U') ? get(t, i, j) : NaN));
    return { method, uplo, a, ...svdOutputs(t.rows, t.cols, width, jobs) };
  };
  const check = (upper, uplo = 'U', jobs?) => {
    const t = uplo === 'U' ? upper : adjoint(upper);
    return expectSvdOf(run(routine, given(uplo, t, jobs)), t);
  };

  onEverySetting(() => {
    test('holds on either triangle, also with zeros on the diagonal', () => {
      const jobs = fc.constantFrom('VV', 'VV', 'VN', 'NV', 'NN');
      forAll([size, fc.nat(6), magnitude, uplo, jobs], (n, period, factor, uplo, jobs) => {
        const x = upperTriangle(gaussian(n, n, width));
        const t = fromEntries(n, n, width, (i, j) => (i === j && i % period === 0 ? 0 : get(x, i, j)));
        check(scaled(t, factor), uplo, jobs);
      });
    });

    test('finds the exact zero of a Jordan block', () => {
      const shift = fromEntries(9, 9, width, (i, j) => Number(j === i + 1));
      expectValues(check(shift), [1, 1, 1, 1, 1, 1, 1, 1, 0], 1e-15);
    });
  });

  test('keeps the small values of a graded triangle', () => {
    const t = product(diag(geometric(8, 1e-50), width), upperTriangle(gaussian(8, 8, width)));
    expectValues(check(t), preciseSingularValues(precise(t)), 1e-13);
  });

  test('takes one idle sweep on a diagonal matrix, and reports its cap', () => {
    expect(runOnce(routine, given('U', diag([1, -3, 2], width))).ints.nsweep[0]).toBe(1);
    expect(withSweepCap(1, () => runOnce(routine, given('U', gaussian(6, 6, width)))).info).toBe(1);
  });

  test('refuses bad arguments', () => {
    const valid = given('L', gaussian(3, 3, width));
    expectRefusals(routine, valid);
    expectLeastWork(routine, valid, 1);
    if (width === 2) expectRefusal(routine, valid, 'method', () => 'Block');
  });
});

test('the modulus ordering on the butterfly form meets each pair once, and only triangular pivots', () => {
  for (let n = 1; n <= 12; n++) {
    const filled = Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => i <= j));
    const met: string[] = [];
    const visit = (i, j) => {
      met.push(`${i} ${j}`);
      expect(filled[i][j] && filled[j][i]).toBe(false);
      for (let k = 0; k < n; k++) filled[i][k] = filled[j][k] ||= filled[i][k];
      for (let k = 0; k < n; k++) filled[k][i] = filled[k][j] ||= filled[k][i];
      filled[i][j] = filled[j][i] = false;
    };
    for (let sweep = 0; sweep < 3; sweep++) butterflyModulus(n, visit);
    expect([met.length, new Set(met).size]).toEqual([(3 * n * (n - 1)) / 2, (n * (n - 1)) / 2]);
    for (let t = 0; t < n; t++) expect(new Set(butterflyStep(n, t).flat()).size).toBe(2 * butterflyStep(n, t).length);
  }
});

describe('dgesvl', () => {
  const a = gaussian(24, 24, 1);
  const given = (nb, theta) => ({ joba: 'A', nb, theta, a, ...svdOutputs(24, 24, 1) });
  const sweeps = (nb, theta) => runOnce('dgesvl', given(nb, theta)).ints.nsweep[0];

  test('needs more sweeps with smaller blocks, and with a larger theta', () => {
    expect(sweeps(12, 0)).toBe(2);
    expect(sweeps(6, 0)).toBeLessThan(sweeps(2, 0));
    expect(sweeps(6, 0)).toBeLessThan(sweeps(6, 0.75));
  });

  test.each([1, -0.1, NaN])('refuses theta = %d', (theta) =>
    expectRefusal('dgesvl', given(4, 0), 'theta', () => theta),
  );
});
