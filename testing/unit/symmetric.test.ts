import fc from 'fast-check';
import * as secular from '../../lib/primitives/divide/secular.js';
import * as givens from '../../lib/primitives/rotations/givens.js';
import { inner, product } from '../matgen/blas.js';
import { adjoint, diagonal, fromEntries, identity, minus, scaled } from '../matgen/dense.js';
import { expectNear, expectOrthonormal, expectValues, gaussian, upperTriangle } from '../support/matrices.js';
import { referenceSingularValues } from '../support/precise-values.js';
import { forAll } from '../support/properties.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting, useSettings } from '../support/settings.js';
import { definite, inTriangle, magnitude, size, uplo } from '../support/triangles.js';

function hermitian(n, width) {
  const g = gaussian(n, n, width);
  return minus(g, scaled(adjoint(g), -1));
}

const tridiagonal = (d, e, width) =>
  fromEntries(d.length, d.length, width, (i, j) => (i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.min(i, j)] : 0));
const timesValues = (v, w) =>
  product(
    v,
    diagonal(v.cols, v.cols, v.width, (i) => w[i]),
  );
const diagonals = (n, d, e) => ({
  n,
  d: new Float64Array(n).map((_, i) => d(i)),
  e: new Float64Array(n - 1).map((_, i) => e(i)),
});

function expectEigenpairs(a, w, v) {
  expect(w).toEqual(w.toSorted((x, y) => x - y));
  expectOrthonormal(v);
  expectNear(product(a, v), timesValues(v, w), a);
}

const HARD = {
  "Wilkinson's close pairs": diagonals(
    41,
    (i) => Math.abs(i - 20),
    () => 1,
  ),
  'glued copies': diagonals(
    63,
    (i) => Math.abs((i % 7) - 3),
    (i) => (i % 7 === 6 ? 1e-13 : 1),
  ),
  'a cluster': diagonals(
    60,
    () => 1,
    (i) => 1e-15 * (1 + (i % 3)),
  ),
  'a zero diagonal': diagonals(
    51,
    () => 0,
    (i) => 10 ** (-40 * (i % 4)),
  ),
  'a steep rise': diagonals(
    60,
    (i) => 10 ** (10 * i - 300),
    (i) => 10 ** (10 * i - 295),
  ),
  'a deep valley': diagonals(
    41,
    (i) => 10 ** (7 * Math.abs(i - 20) - 140),
    (i) => 10 ** (7 * Math.abs(i - 19.5) - 140),
  ),
};

afterEach(() => jest.restoreAllMocks());

inBothFields((width, named) => {
  onEverySetting(() => {
    test.each(['dsyev', 'dsyevd'])('%s finds the eigenpairs, and the same values alone', (routine) => {
      forAll([size, uplo, magnitude], (n, uplo, factor) => {
        const full = scaled(hermitian(n, width), factor);
        const given = { uplo, n, a: inTriangle(uplo, full) };
        const { floats, matrices } = run(named(routine), { jobz: 'V', ...given });
        expectEigenpairs(full, floats.w, matrices.a);
        expectValues(run(named(routine), { jobz: 'N', ...given }).floats.w, floats.w, 1e-14, n * factor);
      });
    });

    test('the stages give the eigenpairs too', () => {
      forAll([size, uplo, magnitude], (n, uplo, factor) => {
        const full = scaled(hermitian(n, width), factor);
        const { matrices, floats } = run(named('dsytrd'), { uplo, n, a: inTriangle(uplo, full) });
        const { d, e, tau } = floats;
        const q = run(named('dorgtr'), { uplo, n, a: matrices.a, tau }).matrices.a;
        expectNear(product(q, tridiagonal(d, e, width), adjoint(q)), full);
        for (const routine of ['dsteqr', 'dstedc']) {
          const result = run(named(routine), { compz: 'V', n, d, e, z: q });
          expectEigenpairs(full, result.floats.d, result.matrices.z);
          const own = run(named(routine), { compz: 'I', n, d, e, z: blank(n, n, width) });
          expectEigenpairs(tridiagonal(d, e, width), own.floats.d, own.matrices.z);
          const alone = run(named(routine), { compz: 'N', n, d, e, ldz: 1 });
          expectValues(alone.floats.d, own.floats.d, 1e-14, n * factor);
        }
      });
    });

    test('sygv solves all three problems, and sygst reduces them', () => {
      forAll([size, uplo, fc.constantFrom(1, 2, 3), magnitude], (n, uplo, itype, factor) => {
        const [a, b] = [scaled(hermitian(n, width), factor), definite(n, width)];
        const given = { itype, jobz: 'V', uplo, n, a: inTriangle(uplo, a), b: inTriangle(uplo, b) };
        const { matrices, floats } = run(named('dsygv'), given);
        const [x, xw] = [matrices.a, timesValues(matrices.a, floats.w)];
        if (itype === 1) expectNear(product(a, x), product(b, xw));
        else expectNear(itype === 2 ? product(a, b, x) : product(b, a, x), xw);
        if (itype === 3) expectNear(product(x, adjoint(x)), b);
        else expectNear(inner(x, product(b, x)), identity(n, width));
        const c = run(named('dsygst'), { ...given, b: matrices.b }).matrices.a;
        const alone = runOnce(named('dsyev'), { jobz: 'N', uplo, n, a: c }).floats.w;
        expectValues(alone, floats.w, 1e-13, n * factor);
      });
    });
  });

  describe('at the tuned block sizes', () => {
    useSettings({ kernels: 'simd' });
    test('syevd holds', () => {
      const a = hermitian(203, width);
      const { floats, matrices } = runOnce(named('dsyevd'), { jobz: 'V', uplo: 'U', n: 203, a: upperTriangle(a) });
      expectEigenpairs(a, floats.w, matrices.a);
    });
  });

  test.each(['dsyev', 'dsyevd'])('%s spares small entries, and takes the largest and the smallest', (routine) => {
    const values = (a) => run(named(routine), { jobz: 'V', uplo: 'L', n: a.rows, a }).floats.w;
    expectValues(values(diagonal(2, 2, width, (i) => [1e300, 1e-300][i])), [1e-300, 1e300], 1e-15);
    for (const entry of [5e307, 2 ** -1070]) {
      expectValues(values(fromEntries(3, 3, width, () => entry)), [0, 0, 3 * entry], 1e-15, 3 * entry);
    }
  });

  test('sygv finds the vectors of values that are out of range', () => {
    const [a, b] = [hermitian(5, width), definite(5, width)];
    for (const itype of [1, 2]) {
      const solve = (aFactor, bFactor) =>
        run(named('dsygv'), { itype, jobz: 'V', uplo: 'L', n: 5, a: scaled(a, aFactor), b: scaled(b, bFactor) });
      const plain = solve(1, 1);
      for (const factor of [2 ** 996, 2 ** -996]) {
        const bFactor = itype === 1 ? 1 / factor : factor;
        const { info, floats, matrices } = solve(factor, bFactor);
        expect([info, floats.w]).toEqual([0, plain.floats.w.map((value) => value * factor * factor)]);
        expectNear(scaled(matrices.a, Math.sqrt(bFactor)), plain.matrices.a);
      }
    }
  });

  test('a failure reaches the caller', () => {
    const given = { itype: 1, jobz: 'V', uplo: 'L', n: 30, a: hermitian(30, width), b: definite(30, width) };
    const indefinite = diagonal(30, 30, width, (i) => 4 - i);
    expect(runOnce(named('dsygv'), { ...given, b: indefinite }).info).toBe(30 + 5);
    jest.spyOn(secular, 'solveSecular').mockReturnValue(undefined);
    expect(runOnce(named('dsyevd'), given).info).toBe(31 + 30);
    jest.spyOn(givens, 'givens').mockImplementation((f, g) => ({ c: 1, s: 0, r: Math.hypot(f, g) }));
    const small = { ...given, n: 3, a: hermitian(3, width), b: definite(3, width) };
    for (const routine of ['dsyev', 'dsygv']) expect(runOnce(named(routine), small).info).toBe(2);
    expect(runOnce(named('dsyevd'), small).info).toBe(4 + 3);
    const banded = { compz: 'I', ...diagonals(3, Math.sin, Math.cos), z: blank(3, 3, width) };
    expect(runOnce(named('dsteqr'), banded).info).toBe(2);
    expect(runOnce(named('dstedc'), banded).info).toBe(4 + 3);
  });

  test.each([36, 50])('divide and conquer keeps the small values at both ends of a matrix of order %i', (n) => {
    const hill = (i) => Math.sin(1 + 9 * i * i) * 2 ** (-90 * Math.abs(i / n - 0.5));
    const given = diagonals(n, hill, (i) => hill(i + 0.5));
    const { d } = runOnce(named('dstedc'), { compz: 'I', ...given, z: blank(n, n, width) }).floats;
    expectValues(d.map(Math.abs).sort().reverse(), referenceSingularValues(tridiagonal(given.d, given.e, 1)), 1e-12);
  });

  test('bad arguments are refused', () => {
    const dense = { itype: 1, jobz: 'V', uplo: 'L', n: 4, a: hermitian(4, width), b: definite(4, width) };
    const stored = { ...dense, tau: runOnce(named('dsytrd'), dense).floats.tau };
    const banded = {
      compz: 'V',
      ...diagonals(
        4,
        (i) => i,
        () => 1,
      ),
      z: identity(4, width),
    };
    const calls = [
      ['dsyev', dense, [11, 7]],
      ['dsyevd', dense, [57, 24]],
      ['dsygv', dense, [11, 7]],
      ['dsygst', dense],
      ['dsytrd', dense, [1, 1]],
      ['dorgtr', stored, [3, 3]],
      ['dsteqr', banded],
      ['dstedc', banded, [6, 1]],
    ];
    for (const [routine, args, least] of calls) {
      expectRefusals(named(routine), args, { a: 2 * width });
      if (least) expectLeastWork(named(routine), args, least[width - 1]);
    }
    const large = { ...diagonals(26, Math.sin, Math.cos), z: identity(26, width) };
    const lengths = [
      ['dsyevd', dense, { liwork: [23, 23], lrwork: [0, 53] }],
      ['dsyevd', { ...dense, jobz: 'N' }, { lwork: [9, 5], liwork: [1, 1], lrwork: [0, 4] }],
      ['dstedc', { ...large, compz: 'I' }, { lwork: [781, 1], liwork: [133, 133], lrwork: [0, 1457] }],
      ['dstedc', { ...large, compz: 'V' }, { lwork: [3043, 676], liwork: [812, 812], lrwork: [0, 3043] }],
    ];
    for (const [routine, args, leasts] of lengths) {
      for (const [length, least] of Object.entries(leasts)) {
        if (least[width - 1] > 0) expectLeastWork(named(routine), args, least[width - 1], length);
      }
    }
    expectRefusal(named('dsygst'), dense, 'b', (b) => b.fill(0, 0, width));
    expectRefusal(named('dsygv'), dense, 'itype', () => 1.5);
  });
});

onEverySetting(() => {
  test.each(Object.keys(HARD))('both tridiagonal solvers hold on %s', (name) => {
    const { n, d, e } = HARD[name];
    for (const routine of ['dsteqr', 'dstedc']) {
      const { info, floats, matrices } = runOnce(routine, { compz: 'I', n, d, e, z: blank(n, n, 1) });
      expect(info).toBe(0);
      expectEigenpairs(tridiagonal(d, e, 1), floats.d, matrices.z);
    }
  });
});

test('QR iteration keeps the small values of a graded matrix, from either end', () => {
  const { n, d, e } = diagonals(
    3,
    (i) => 10 ** (-20 * i),
    (i) => 0.5 * 10 ** (-20 * i - 10),
  );
  for (const given of [
    { d, e },
    { d: d.toReversed(), e: e.toReversed() },
  ]) {
    const values = run('dsteqr', { compz: 'N', n, ldz: 1, ...given }).floats.d;
    expectValues(values, [(2 / 3) * 1e-40, 0.75e-20, 1], 1e-14);
  }
});
