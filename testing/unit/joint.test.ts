import fc from 'fast-check';
import { product } from '../matgen/blas.js';
import {
  adjoint,
  block,
  diagonal,
  fromEntries,
  get,
  minus,
  parts,
  scaled,
  wrap,
  zeros,
  type Dense,
  type Entry,
} from '../matgen/dense.js';
import { dlaror } from '../matgen/dlaror.js';
import {
  commuting,
  commutingQuaternions,
  dodoPair,
  unitaryQuaternion,
  voevodin,
  withSpectrum,
} from '../matgen/families.js';
import { spectrumError } from '../support/spectra.js';
import { expectNear, expectOrthonormal, expectValues, seeded } from '../support/matrices.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { onEverySetting } from '../support/settings.js';
import { withSweepCap } from '../support/sweeps.js';

const diagonalOf = (a: Dense) => Array.from({ length: a.rows }, (_, i) => get(a, i, i));
const offDiagonal = (a: Dense) =>
  Math.hypot(
    ...minus(
      a,
      diagonal(a.rows, a.cols, a.width, (i) => get(a, i, i)),
    ).data,
  );

describe.each(['dsyjd', 'zgejd', 'zqujd'])('%s', (routine) => {
  const width = routine === 'dsyjd' ? 1 : 2;
  /** The rows that an entry takes. Quaternion matrices are made and checked in their complex form. */
  const height = routine === 'zqujd' ? 2 : 1;
  const family = (n: number, k: number, seed = 1, distinct = n) =>
    height === 2 ? commutingQuaternions(n, k, seeded(seed), distinct) : commuting(n, k, width, seeded(seed), distinct);
  const withSpectra = (n: number, ...spectra: ((i: number) => number)[]) => {
    const q = height === 2 ? unitaryQuaternion(n, seeded(2)) : dlaror(n, width, seeded(2));
    return spectra.map((value) => withSpectrum(q, (i) => value(Math.floor(i / height))));
  };
  const whole = (a: Dense) =>
    fromEntries(a.rows, a.rows, width, (i, j): Entry => {
      if (j % height === 0) return get(a, i, j / height);
      const [re, im] = parts(get(a, i ^ 1, j >> 1));
      return i % 2 === 0 ? [-re, im] : [re, -im];
    });

  function problem(members: Dense[], tol = 1e-13) {
    const { rows } = members[0];
    const n = rows / height;
    const a = fromEntries(rows, members.length * n, width, (i, j) =>
      get(members[Math.floor(j / n)], i, height * (j % n)),
    );
    return { jobq: 'V', uplo: 'U', n, k: members.length, a, q: blank(rows, n, width), tol };
  }

  /** Checks that Q is unitary, that each A has become Qᴴ·A·Q, and that `off` tells what is left. */
  function solve(members: Dense[], tol?: number, call = runOnce, expectedInfo = 0) {
    const given = problem(members, tol);
    const { info, matrices, floats, ints } = call(routine, given);
    const q = whole(matrices.q);
    const results = members.map((_, k) => whole(block(matrices.a, 0, k * given.n, q.rows, given.n)));
    expect(info).toBe(expectedInfo);
    expectOrthonormal(q);
    members.forEach((a, k) => expectNear(results[k], product(adjoint(q), a, q), a));
    expectValues(
      floats.off,
      results.map((d) => offDiagonal(d) / Math.sqrt(height)),
      1e-7,
    );
    const first = diagonalOf(results[0]).map((value) => parts(value)[0]);
    expect(first).toEqual([...first].sort((x, y) => x - y));
    return { results, off: floats.off, sweeps: ints.nsweep[0] };
  }

  onEverySetting(() => {
    test.each([1, 2, 5])('%i commuting matrices', (k) => {
      for (const n of [0, 1, 2, 3, 7]) expect(solve(family(n, k, n), 1e-13, run).sweeps).toBeLessThan(10);
    });
  });

  test('any order, number, multiplicity and scales', () => {
    const upTo = (max: number) => fc.integer({ min: 1, max });
    const scales = fc.array(fc.constantFrom(1, 1e-8, 1e300, 1e-290, 0), { minLength: 1, maxLength: 3 });
    const holds = (n: number, distinct: number, factors: number[], seed: number) =>
      void solve(family(n, factors.length, seed, distinct).map((a, k) => scaled(a, factors[k])));
    fc.assert(fc.property(upTo(7), upTo(7), scales, upTo(999), holds), { seed: 1, numRuns: 30 });
  });

  test.each<[string, (i: number) => number, (i: number) => number]>([
    ['repeated in each matrix', (i) => i % 2, (i) => i % 3],
    ['graded', (i) => 100 ** -i, (i) => 100 ** (i - 8)],
    ['clustered', (i) => (i % 2) + 1e-9 * i, (i) => 1 + 1e-12 * i],
  ])('values that are %s come back in their pairs', (_, first, second) => {
    const [a, b] = solve(withSpectra(9, first, second)).results.map(diagonalOf);
    const exact = a.map((_, i): Entry => [first(Math.floor(i / height)), second(Math.floor(i / height))]);
    expect(
      spectrumError(
        a.map((value, i) => [parts(value)[0], parts(b[i])[0]]),
        exact,
        () => 1,
      ),
    ).toBeLessThan(2e-14);
  });

  test.each([1e-10, 1e-3])('noise of %d leaves no more than the unperturbed basis would', (level) => {
    const noise = [7, 8].map((seed) => scaled(family(8, 1, seed)[0], level));
    const members = family(8, 2).map((a, k) => minus(a, noise[k]));
    const { off } = solve(members, 1);
    expect(Math.hypot(...off)).toBeLessThan(Math.hypot(...noise[0].data, ...noise[1].data) / Math.sqrt(height));
    expect(solve(members, level / 100, runOnce, 2).off).toEqual(off);
  });

  test('info is 2 for matrices that do not commute, and 1 at the cap', () => {
    solve([...family(4, 1, 1), ...family(4, 1, 2)], 1e-3, runOnce, 2);
    const members = family(6, 2);
    expect(solve(members, 1, (...call) => withSweepCap(2, () => runOnce(...call)), 1).sweeps).toBe(2);
  });

  test('Q may be left out, and there may be no matrices', () => {
    const given = problem(family(3, 2));
    expectNear(run(routine, { ...given, jobq: 'N', q: blank(0, 0, width) }).matrices.a, run(routine, given).matrices.a);
    const { matrices } = run(routine, { ...given, k: 0, a: zeros(3 * height, 0, width) });
    expectOrthonormal(whole(matrices.q));
  });

  test('refusals', () => {
    const given = problem(family(3, 2));
    expectRefusals(routine, given);
    const bad = { jobq: 'X', n: -1, k: -1, lda: 3 * height - 1, ldq: 3 * height - 1, tol: -1 };
    for (const [name, value] of Object.entries(bad)) expectRefusal(routine, given, name, () => value);
    expectRefusal(routine, given, 'a', (a: Float64Array) => a.fill(NaN, -1));
    expectLeastWork(routine, given, 1);
  });

  if (height === 2) return;

  test('the pair that defeats diagonalizing one matrix first', () => {
    const e = 1e-9;
    expectValues(solve(dodoPair(e, width), e).off, [Math.SQRT2 * e, Math.SQRT2 * e], 1e-6);
  });

  test.each([10, 20])('Voevodin’s pair of order %i', (n) => {
    expect(solve(voevodin(n, width)).sweeps).toBeLessThanOrEqual(10);
  });
});

test.each(['U', 'L'])('dsyjd reads only the triangle %s', (uplo) => {
  const full = wrap(
    4,
    8,
    1,
    Float64Array.from(commuting(4, 2, 1, seeded(1)).flatMap((a) => [...minus(a, scaled(adjoint(a), -1)).data])),
  );
  const half = fromEntries(4, 8, 1, (i, j) => ((uplo === 'U' ? i <= j % 4 : i >= j % 4) ? get(full, i, j) : NaN));
  const [got, expected] = [half, full].map((a) =>
    runOnce('dsyjd', { jobq: 'V', uplo, n: 4, k: 2, a, q: blank(4, 4, 1), tol: 1e-13 }),
  );
  expect([got.info, got.matrices]).toEqual([0, expected.matrices]);
});

test('zgejd gives info 2 for a matrix that is not normal', () => {
  const a = fromEntries(2, 2, 2, (i, j) => Number(i <= j));
  expect(runOnce('zgejd', { jobq: 'V', n: 2, k: 1, a, q: blank(2, 2, 2), tol: 1e-3 }).info).toBe(2);
});
