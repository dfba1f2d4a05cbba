import fc from 'fast-check';
import * as verification from '../../lib/jacobi/eberlein/verify.js';
import { product } from '../matgen/blas.js';
import {
  adjoint,
  block,
  type Dense,
  type Entry,
  fromEntries,
  get,
  identity,
  minus,
  parts,
  scaled,
} from '../matgen/dense.js';
import { dlaror } from '../matgen/dlaror.js';
import { voevodin } from '../matgen/families.js';
import { eigenvaluesOf, KINDS, toComplex, unpack } from '../support/eigenpairs.js';
import { expectOrthonormal, expectValues, gaussian, seeded, THRESHOLD } from '../support/matrices.js';
import { precise, preciseEigenvalues, preciseSingularValues } from '../support/precise.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting, useSettings } from '../support/settings.js';
import { pairResidual, spectrumError } from '../support/spectra.js';
import { withSweepCap } from '../support/sweeps.js';

const problem = (a: Dense, nb: number) => ({ jobv: 'V', n: a.rows, nb, a, v: blank(a.rows, a.rows, a.width) });

/** Solves, checks the defining equation and the storage, and returns the pairs in complex. */
function solve(a: Dense, nb: number, call = runOnce) {
  const n = a.rows;
  const { info, matrices, floats, ints } = call(a.width === 1 ? 'dgeevj' : 'zgeevj', problem(a, nb));
  const { wr, wi } = floats;
  const pairs = eigenvaluesOf({ floats });
  const [values, vectors] = [pairs.map(({ alpha }): Entry => alpha), unpack(matrices.v, pairs)];
  expect(info).toBe(0);
  expect(matrices.a.data).toEqual(a.data);
  expect(pairResidual(a, values, vectors)).toBeLessThan(THRESHOLD);
  expectValues(
    values.map((_, j) => Math.hypot(...block(vectors, 0, j, n, 1).data)),
    Array(n).fill(1),
    1e-14,
  );
  wi?.forEach((im, j) => im > 0 && expect(values[j + 1]).toEqual([wr[j], -im]));
  return { values, vectors, sweeps: ints.nsweep[0] };
}

inBothFields((width) => {
  const routine = width === 1 ? 'dgeevj' : 'zgeevj';
  const square = (n: number, entry: (i: number, j: number) => Entry) => fromEntries(n, n, width, entry);
  const mixed = (t: Dense) => {
    const q = dlaror(t.rows, width, seeded(3));
    return product(q, t, adjoint(q));
  };
  const g = gaussian(12, 12, width);
  const graded = (factor: (i: number, j: number) => number, a = g) =>
    square(a.rows, (i, j) => parts(get(a, i, j)).map((x) => x * factor(i, j)) as [number, number]);

  onEverySetting(() => {
    test.each([1, 3, 50])('random matrices, in blocks of %i', (nb) => {
      for (const n of [0, 1, 2, 3, 10]) expect(solve(gaussian(n, n, width, n), nb, run).sweeps).toBeLessThan(20);
    });
  });

  test('rounding errors do not drift over the many steps', () => {
    const a = gaussian(40, 40, width);
    const { values, vectors } = solve(a, 1);
    expect(pairResidual(a, values, vectors)).toBeLessThan(0.25);
  });

  test('a matrix whose balancing spoils the vectors is solved without', () => {
    const wild = graded((i, j) => 10 ** (280 * Math.sin(3 * (i + 4 * j) ** 2)), gaussian(4, 4, width));
    solve(wild, 1);
  });

  describe.each([1, 3])('in blocks of %i', (nb) => {
    useSettings({ kernels: 'auto' });

    test('the thesis’s spectrum, with four equal real parts', () => {
      const pairs: Record<string, number> = { '3,4': 2, '4,3': -2, '5,6': 1, '6,5': -1 };
      const t = square(10, (i, j) =>
        i === j ? [5, 4, 3, 1, 1, 1, 1, -1, -2, -3][i] : (pairs[`${i},${j}`] ?? (i < j ? get(g, i, j) : 0)),
      );
      const exact: Entry[] = [5, 4, 3, [1, 2], [1, -2], [1, 1], [1, -1], -1, -2, -3];
      expect(spectrumError(solve(mixed(t), nb).values, exact)).toBeLessThan(1e-13);
    });

    test('a normal matrix gets orthonormal vectors', () => {
      const { values, vectors } = solve(
        square(9, (i, j) => Number(i === (j + 1) % 9)),
        nb,
      );
      const roots = values.map((_, k): Entry => [Math.cos((2 * Math.PI * k) / 9), Math.sin((2 * Math.PI * k) / 9)]);
      expect(spectrumError(values, roots)).toBeLessThan(1e-14);
      expectOrthonormal(vectors);
      const [re, im] = voevodin(10);
      solve(
        square(10, (i, j) => [get(re, i, j) as number, get(im, i, j) as number]),
        nb,
      );
    });

    test('repeated values get independent vectors', () => {
      const t = square(8, (i, j) => (i === j ? (i < 4 ? 1 : -2) : i < 4 && j >= 4 ? get(g, i, j) : 0));
      const { values, vectors } = solve(mixed(t), nb);
      expect(spectrumError(values, [1, 1, 1, 1, -2, -2, -2, -2])).toBeLessThan(1e-13);
      expect(preciseSingularValues(precise(vectors, 100))[7]).toBeGreaterThan(1e-2);
    });

    test.each<[string, Dense]>([
      ...Object.entries(KINDS).map(([name, make]): [string, Dense] => [name, make(11, width, 1)]),
      ['nearly the identity', minus(identity(12, width), scaled(g, 1e-13))],
      ['graded by rows', graded((i) => 100 ** -i)],
      ['a Jordan block', square(5, (i, j) => (i === j ? 2 : Number(j === i + 1)))],
      ['partly triangular', square(9, (i, j) => (i <= j || (j > 1 && i < 7) ? get(g, i, j) : 0))],
      ['partly triangular, and huge', graded((i, j) => (i <= j || (j > 1 && i < 9) ? 1e300 : 0))],
      ['Frank’s', square(12, (i, j) => (j >= i - 1 ? 12 - Math.max(i, j) : 0))],
    ])('a hard matrix: %s', (_, a) => void solve(a, nb));

    test('a hidden Jordan block splits into a ring around its value', () => {
      const { values } = solve(mixed(square(21, (i, j) => (i === j ? 2 : Number(j === i + 1)))), nb);
      expect(spectrumError(values, Array(21).fill(2))).toBeLessThan(1e-14 ** (1 / 21) / 2);
      expect(values.reduce((sum: number, value) => sum + parts(value)[0], 0)).toBeCloseTo(42, 9);
    });

    test.each([2 ** 1000, 2 ** -1000])('scaling by %d changes no digit', (factor) => {
      const expected = solve(g, nb).values.map((value) => parts(value).map((x) => x * factor));
      expect(solve(scaled(g, factor), nb).values).toEqual(expected);
    });

    test('entries at both ends of the range', () => {
      const { values } = solve(
        square(2, (i, j) => 1e300 ** (j - i) * (i === j ? 3 : 1)),
        nb,
      );
      expect(spectrumError(values, [2, 4])).toBeLessThan(1e-14);
    });

    test('a graded similarity costs no accuracy', () => {
      const hermitian = minus(block(g, 0, 0, 6, 6), scaled(adjoint(block(g, 0, 0, 6, 6)), -1));
      const { values } = solve(
        graded((i, j) => 2 ** (30 * (i - j)), hermitian),
        nb,
      );
      expect(spectrumError(values, preciseEigenvalues(precise(hermitian, 100)))).toBeLessThan(1e-13);
    });
  });

  test('small integer matrices, many of them defective', () => {
    const entries = fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 36, maxLength: 36 });
    const holds = (n: number, nb: number, list: number[]) =>
      void solve(
        square(n, (i, j) => list[6 * i + j]),
        nb,
      );
    fc.assert(fc.property(fc.integer({ min: 2, max: 6 }), fc.integer({ min: 1, max: 3 }), entries, holds), {
      seed: 1,
      numRuns: 60,
    });
  });

  test('the values do not depend on the job', () => {
    const [without, full] = [{ jobv: 'N', v: blank(0, 0, width) }, {}].map(
      (job) => run(routine, { ...problem(g, 1), ...job }).floats,
    );
    expect([without.w, without.wr, without.wi]).toEqual([full.w, full.wr, full.wi]);
  });

  test('info is 1 at the cap, and 2 if a pair fails its check', () => {
    expect(withSweepCap(1, () => runOnce(routine, problem(g, 1)).info)).toBe(1);
    const { verifyAll } = verification;
    const spy = jest.spyOn(verification, 'verifyAll');
    spy.mockImplementation((ws, a, values, v) =>
      verifyAll(
        ws,
        a,
        values.map((value) => ({ ...value, alpha: value.alpha.scaled(1 + 1e-9) })),
        v,
      ),
    );
    const { info } = runOnce(routine, problem(g, 1));
    spy.mockRestore();
    expect(info).toBe(2);
  });

  test('refusals', () => {
    const given = problem(gaussian(3, 3, width), 1);
    expectRefusals(routine, given);
    for (const [name, value] of Object.entries({ jobv: 'X', n: -1, nb: 0, lda: 2, ldv: 2 }))
      expectRefusal(routine, given, name, () => value);
    expectLeastWork(routine, given, 1);
  });
});

test('the real and the complex method agree', () => {
  const a = gaussian(30, 30, 1);
  expect(spectrumError(solve(a, 4).values, solve(toComplex(a), 1).values)).toBeLessThan(1e-12);
});
