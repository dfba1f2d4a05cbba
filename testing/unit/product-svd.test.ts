import fc from 'fast-check';
import { norm1, product } from '../matgen/blas.js';
import { adjoint, block, fromEntries, get, identity, scaled, zeros } from '../matgen/dense.js';
import { expectNear, expectValues, fromRows, gaussian } from '../support/matrices.js';
import { diag, geometric, shuffled, withValues } from '../support/pairs.js';
import { precise, preciseAdjoint, preciseCholesky, preciseInverse } from '../support/precise.js';
import { preciseProduct, preciseSingularValues } from '../support/precise.js';
import { forAll } from '../support/properties.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { onEverySetting, useSettings } from '../support/settings.js';
import { expectSvdOf, svdOutputs, wanted } from '../support/svd-results.js';
import { withSweepCap } from '../support/sweeps.js';
import { definite, inTriangle, magnitude, size, uplo } from '../support/triangles.js';

const job = fc.constantFrom('S', 'A', 'N');
const jobs = fc.oneof(
  fc.constantFrom('SS', 'AA'),
  fc.tuple(job, job).map((pair) => pair.join('')),
);

const two = (a, b, jobs?) => ({ a, b, k: a.cols, ...svdOutputs(a.rows, b.cols, 1, jobs) });
const three = (jobb, a, b, c, jobs?) => ({
  jobb,
  a,
  b,
  c,
  p: b.rows,
  q: b.cols,
  ...svdOutputs(a.rows, c.cols, 1, jobs),
});
const weighted = (jobh, a, h, k, [joby, jobz] = 'SS', uplo = 'L') => {
  const { rows: m, cols: n } = a;
  const factors = { y: blank(m, wanted(joby, m, n), 1), z: blank(n, wanted(jobz, n, m), 1) };
  return { jobh, joby, jobz, uplo, m, n, a, h: inTriangle(uplo, h), k: inTriangle(uplo, k), ...factors };
};

const normsOf = (...factors) => fromRows([[factors.reduce((size, a) => size * norm1(a), 1)]]);
const ofRank = (m, n, rank, seed) => product(gaussian(m, rank, 1, seed), gaussian(rank, n, 1, seed + 1));
const moderate = (m, n, seed) => block(withValues(geometric(Math.max(m, n), 0.2), 1, seed), 0, 0, m, n);
const grading = (n, last, reversed = false) => {
  const values = shuffled(geometric(n, last));
  return diag(reversed ? values.reverse() : values, 1);
};

describe('products', () => {
  const [a, c] = [product(moderate(9, 7, 1), grading(7, 1e-20)), product(grading(7, 1e-15, true), moderate(7, 8, 2))];
  const b = product(grading(7, 1e-9, true), moderate(7, 7, 3), grading(7, 1e-12));
  const [pa, pb, pc] = [a, b, c].map((factor) => precise(factor));
  const exact = (...factors) => [...preciseSingularValues(preciseProduct(...factors)).slice(0, 7), 0];
  const values = { two: exact(pa, pc), N: exact(pa, pb, pc), I: exact(pa, preciseInverse(pb), pc) };

  onEverySetting(() => {
    test('dpsvd2 holds at any shape, rank and scale', () => {
      forAll([size, size, size, fc.nat(12), magnitude, jobs], (m, n, k, rank, factor, jobs) => {
        const [a, b] = [ofRank(m, k, 2 * rank, 1), gaussian(k, n, 1, 3)];
        const result = run('dpsvd2', two(scaled(a, factor), scaled(b, 1 / factor), jobs));
        expectSvdOf(result, product(a, b), normsOf(a, b));
      });
    });

    test('dpsvd3 holds at any shape, rank and scale', () => {
      forAll([size, size, size, size, fc.nat(12), magnitude, jobs], (m, n, p, q, rank, factor, jobs) => {
        const [a, b, c] = [gaussian(m, p, 1), ofRank(p, q, 2 * rank, 2), gaussian(q, n, 1, 4)];
        const result = run('dpsvd3', three('N', scaled(a, factor), scaled(b, factor), scaled(c, 1 / factor), jobs));
        expectSvdOf(result, scaled(product(a, b, c), factor), scaled(normsOf(a, b, c), factor));
      });
    });

    test('dpsvd3 holds with an inverse, also beside a zero column', () => {
      forAll([size, size, size, fc.nat(12), magnitude, jobs], (m, n, p, gap, factor, jobs) => {
        const [full, b, x] = [gaussian(m, p, 1), moderate(p, p, 2), gaussian(p, n, 1, 4)];
        const a = fromEntries(m, p, 1, (i, j) => (j === gap ? 0 : get(full, i, j)));
        const result = run('dpsvd3', three('I', scaled(a, factor), scaled(b, factor), product(b, x), jobs));
        expectSvdOf(result, product(a, x), normsOf(a, x));
      });
    });

    test('graded factors keep the small values, and exact zeros', () => {
      expectValues(runOnce('dpsvd2', two(a, c)).floats.s, values.two, 2e-14);
      for (const jobb of 'NI') expectValues(runOnce('dpsvd3', three(jobb, a, b, c)).floats.s, values[jobb], 1e-13);
    });
  });

  test("Drmač's example keeps the value that the formed product has lost", () => {
    const turn = fromRows([[1, -1], [1, 1]]); // prettier-ignore
    const middle = diag([1, 1e-20], 1);
    expect(new Set(product(turn, middle, adjoint(turn)).data).size).toBe(1);
    expectValues(runOnce('dpsvd3', three('N', turn, middle, adjoint(turn))).floats.s, [2, 2e-20], 1e-15);
  });

  test('values may span the range of doubles, and one beyond it is reported', () => {
    const half = diag([1e150, 1e-140], 1);
    expectValues(runOnce('dpsvd2', two(half, half)).floats.s, [1e300, 1e-280], 1e-15);
    const { info, floats } = runOnce('dpsvd2', two(diag([1e200, 3], 1), diag([1e200, 2], 1)));
    expect([info, ...floats.s]).toEqual([2, Infinity, 6]);
  });

  test('a huge row that meets a zero column has no effect', () => {
    const [a, b] = [diag([0, 1e-300], 1), diag([1e300, 1e-300], 1)];
    expectValues(runOnce('dpsvd3', three('N', a, b, scaled(identity(2, 1), 1e300))).floats.s, [1e-300, 0], 1e-15);
  });

  test('a singular middle factor is not inverted', () => {
    const counting = fromEntries(3, 3, 1, (i, j) => (3 * i + j + 1) / 10);
    for (const b of [zeros(3, 3, 1), diag([1, 0, 1], 1), counting, ofRank(3, 3, 2, 1)]) {
      expect(runOnce('dpsvd3', three('I', gaussian(3, 3, 1), b, identity(3, 1))).info).toBe(3);
    }
  });
});

describe('dhksvd', () => {
  const [dh, dk] = [grading(8, 1e-14), grading(6, 1e-12, true)];
  const [h, k] = [product(dh, definite(8, 1), dh), product(dk, definite(6, 1, 4), dk)];
  const a = product(grading(8, 1e-6, true), moderate(8, 6, 1), grading(6, 1e-8));
  const [rh, rk] = [h, k].map((weight) => preciseCholesky(precise(weight, 600)));
  const exact = (left) => preciseSingularValues(preciseProduct(left, precise(a, 600), preciseInverse(rk)));
  const values = { N: exact(rh), I: exact(preciseInverse(preciseAdjoint(rh))) };

  onEverySetting(() => {
    test('holds at any shape, rank and scale', () => {
      forAll([size, size, fc.nat(12), magnitude, jobs, uplo], (m, n, rank, factor, jobs, uplo) => {
        const [a, h, k] = [ofRank(m, n, 2 * rank, 1), scaled(definite(m, 1), factor), scaled(definite(n, 1), factor)];
        const { info, floats, matrices } = run('dhksvd', weighted('N', a, h, k, jobs, uplo));
        const { y, z } = matrices;
        const r = Math.min(m, n);
        expect(info).toBe(0);
        expectNear(product(adjoint(y), h, y), identity(y.cols, 1));
        expectNear(product(adjoint(z), k, z), identity(z.cols, 1));
        if (jobs.includes('N')) return;
        const images = product(block(y, 0, 0, m, r), diag(floats.s, 1));
        expectNear(images, product(a, block(z, 0, 0, n, r)), normsOf(a, z));
      });
    });

    test('holds with the inverse of H', () => {
      const [a, h, k] = [gaussian(7, 5, 1), scaled(definite(7, 1), 1e6), definite(5, 1)];
      const { floats, matrices } = run('dhksvd', weighted('I', a, h, k, 'AS', 'U'));
      expectNear(product(matrices.y, adjoint(matrices.y)), h);
      expectNear(product(adjoint(matrices.z), k, matrices.z), identity(5, 1));
      expectNear(product(block(matrices.y, 0, 0, 7, 5), diag(floats.s, 1)), product(a, matrices.z));
    });

    test.each(['N', 'I'])('graded weights keep the small values, with jobh = %s', (jobh) => {
      expectValues(runOnce('dhksvd', weighted(jobh, a, h, k)).floats.s, values[jobh], 1e-13);
    });
  });

  test('names the weight that is not positive definite', () => {
    const [a, good, x] = [gaussian(3, 3, 1), definite(3, 1), gaussian(3, 2, 1)];
    const wild = fromEntries(3, 3, 1, (i, j) => (i === j ? 1e-300 : 1e300));
    for (const bad of [diag([1, -1, 1], 1), zeros(3, 3, 1), product(x, adjoint(x)), wild]) {
      expect(runOnce('dhksvd', weighted('N', a, bad, good)).info).toBe(3);
      expect(runOnce('dhksvd', weighted('N', a, good, bad)).info).toBe(4);
    }
  });
});

describe.each([
  ['dpsvd2', (m, n) => two(gaussian(m, n, 1), gaussian(n, n, 1, 2))],
  ['dpsvd3', (m, n) => three('I', gaussian(m, n, 1), gaussian(n, n, 1, 2), gaussian(n, n, 1, 3))],
  ['dhksvd', (m, n) => weighted('N', gaussian(m, n, 1), identity(m, 1), identity(n, 1))],
])('%s', (routine, given) => {
  useSettings({ kernels: 'simd' });

  test('reports its sweeps, and its cap', () => {
    expect(runOnce(routine, given(260, 120)).ints.nsweep[0]).toBeGreaterThan(1);
    const { info, ints } = withSweepCap(1, () => runOnce(routine, given(6, 5)));
    expect([info, ints.nsweep[0]]).toEqual([1, 1]);
  });

  test('refuses bad arguments', () => {
    expectRefusals(routine, given(4, 3));
    expectLeastWork(routine, given(4, 3), 1);
    if (routine === 'dpsvd3') expectRefusal(routine, given(4, 3), 'q', () => 2);
  });
});
