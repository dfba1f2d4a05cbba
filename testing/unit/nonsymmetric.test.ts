import fc from 'fast-check';
import { product } from '../matgen/blas.js';
import { diagonal, fromEntries, get, identity, parts, scaled } from '../matgen/dense.js';
import { eigenResidual, eigenvaluesOf, KINDS, unpack } from '../support/eigenpairs.js';
import { expectValues, fromRows, gaussian, THRESHOLD } from '../support/matrices.js';
import { neverDeflate } from '../support/never-deflate.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting, useSettings } from '../support/settings.js';

const kind = fc.constantFrom(...Object.keys(KINDS));
const size = fc.integer({ min: 0, max: 11 });
const rising = (values) => values.sort((x, y) => x - y);
const realParts = (values) => rising(values.map(({ alpha, beta }) => alpha[0] / beta));
const columnsOf = (x) =>
  Array.from({ length: x.cols }, (_, j) => Array.from({ length: x.rows }, (_, i) => parts(get(x, i, j))));

function expectUnitLength(column) {
  const moduli = column.map((entry) => Math.hypot(...entry));
  expectValues([Math.hypot(...moduli)], [1], 1e-15);
  expect(column.some(([, im], i) => im === 0 && moduli[i] >= Math.max(...moduli) * (1 - 1e-15))).toBe(true);
}

function expectUnitEntry(column) {
  expectValues([Math.max(...column.map(([re, im]) => Math.abs(re) + Math.abs(im)))], [1], 1e-15);
}

inBothFields((width, named) => {
  const routineFor = (b) => named(b ? 'dggev' : 'dgeev');
  const problem = (a, b, [jobvl, jobvr] = 'VV') => {
    const n = a.rows;
    const vectors = (job) => (job === 'V' ? blank(n, n, width) : blank(0, 0, width));
    return { jobvl, jobvr, n, a, ...(b && { b }), vl: vectors(jobvl), vr: vectors(jobvr) };
  };

  /** Solves the standard problem, or with b the generalized one, checks all vectors, and returns the eigenvalues. */
  const expectEigenpairs = (a, b, call = run) => {
    const result = call(routineFor(b), problem(a, b));
    expect(result.info).toBe(0);
    const values = eigenvaluesOf(result);
    for (const side of ['left', 'right']) {
      const x = unpack(result.matrices[`v${side[0]}`], values);
      expect(eigenResidual(side, a, b ?? identity(a.rows, width), values, x)).toBeLessThan(THRESHOLD + a.rows);
      columnsOf(x).forEach(b ? expectUnitEntry : expectUnitLength);
    }
    for (const { beta } of values) expect(beta).toBeGreaterThanOrEqual(0);
    return values;
  };

  onEverySetting(() => {
    test.each(Object.keys(KINDS))('%s: alone, and on either side of a pencil', (name) => {
      const [a, other] = [KINDS[name](10, width, 1), gaussian(10, 10, width, 5)];
      expectEigenpairs(a, undefined, runOnce);
      expectEigenpairs(a, other, runOnce);
      expectEigenpairs(other, a, runOnce);
    });

    test('any two kinds, singular pencils among them, at any order', () => {
      const property = fc.property(size, kind, kind, fc.nat(999), (n, first, second, seed) => {
        const a = KINDS[first](n, width, seed);
        expectEigenpairs(a);
        expectEigenpairs(a, KINDS[second](n, width, seed + 1));
      });
      fc.assert(property, { seed: 7, numRuns: 15 });
    });

    test.each([1e300, 1e-300])('entries near %d', (factor) => {
      const [a, b] = [gaussian(8, 8, width), KINDS['low rank'](8, width, 2)];
      const unscaled = realParts(expectEigenpairs(a)).map((value) => value * factor);
      expectValues(realParts(expectEigenpairs(scaled(a, factor))), unscaled, 1e-13, factor);
      for (const other of [factor, 1 / factor]) expectEigenpairs(scaled(a, factor), scaled(b, other));
      expectEigenpairs(scaled(product(a, b), factor), scaled(b, factor));
    });
  });

  describe('with the default settings', () => {
    useSettings({});

    test('the blocked reduction, early deflation and panels of vectors hold at their tuned sizes', () => {
      expectEigenpairs(gaussian(90, 90, width), undefined, runOnce);
      expectEigenpairs(KINDS['cyclic shift'](70, width, 1), undefined, runOnce);
      expectEigenpairs(gaussian(70, 70, width), gaussian(70, 70, width, 2), runOnce);
    });

    test.each([3, 5, 7, 70])('no bit of an answer depends on the jobs, at order %d', (n) => {
      for (const b of [undefined, gaussian(n, n, width, 2)]) {
        const solve = (jobs) => runOnce(routineFor(b), problem(gaussian(n, n, width), b, jobs));
        const [both, left, right, neither] = ['VV', 'VN', 'NV', 'NN'].map(solve);
        for (const partial of [left, right, neither]) expect(eigenvaluesOf(partial)).toEqual(eigenvaluesOf(both));
        expect([left.floats.vl, right.floats.vr].join()).toBe([both.floats.vl, both.floats.vr].join());
      }
    });

    test('a cyclic shift has the roots of unity', () => {
      const cosines = Array.from({ length: 12 }, (_, k) => Math.cos((Math.PI * k) / 6));
      expectValues(realParts(expectEigenpairs(KINDS['cyclic shift'](12, width, 1))), rising(cosines), 1e-14, 1);
    });

    test('matrices on which the standard shifts stall converge, alone and in pencils', () => {
      const stalling = [3, 4, 5, 6].map((n) => KINDS['cyclic shift'](n, width, 1));
      // prettier-ignore
      for (let h = 0.1; h > 1e-17; h /= 10) {
        stalling.push(
          fromRows([[0, 1, 0, 0], [1, 0, h, 0], [0, -h, 0, 1], [0, 0, 1, 0]], width),
          fromRows([[0, 1, 0, h], [1, 0, 0, 0], [0, h, 0, 1], [0, 0, 1, 0]], width),
          fromRows([[0, 1, 0, h], [-1, 0, 0, 0], [0, h, 0, 1], [0, 0, -1, 0]], width),
        );
      }
      for (const a of stalling) {
        const signs = diagonal(a.rows, a.rows, width, (i) => (-1) ** i);
        for (const b of [undefined, identity(a.rows, width), signs]) expectEigenpairs(a, b, runOnce);
      }
    });

    test('two close conjugate pairs are told apart, also in a pencil, which is not balanced', () => {
      for (let large = 1e8; large < 1e11; large *= 1.2) {
        // prettier-ignore
        const a = fromRows([[0, 90, 0, 300], [-large, 0, -300, 0], [0, -300, 0, large], [0, 0, -90, 0]], width);
        for (const b of [undefined, identity(4, width)]) expectEigenpairs(a, b, runOnce);
      }
    });

    test('eigenvalues 600 decades apart all survive', () => {
      // prettier-ignore
      const a = fromRows([[1e300, 0, 0], [1, 2e-280, 1e-280], [1, 1e-280, 2e-280]], width);
      expectValues(realParts(expectEigenpairs(a)), [1e-280, 3e-280, 1e300], 1e-15);
    });

    test('the largest numbers do not overflow α or β', () => {
      const a = fromEntries(3, 3, width, () => 1.7e308);
      const values = eigenvaluesOf(runOnce(named('dggev'), problem(a, scaled(identity(3, width), 1.7e308))));
      expectValues(realParts(values), [0, 0, 3], 1e-15, 3);
    });

    test('where balancing helps the eigenvalues and hurts the vectors, both come out right', () => {
      // Similar to a symmetric matrix, by a scaling with ratio 1000.
      const n = 12;
      const a = fromEntries(n, n, width, (i, j) => (i === j ? i : j === i + 1 ? 1e3 : j === i - 1 ? 1e-3 : 0));
      const symmetric = fromEntries(n, n, width, (i, j) => (i === j ? i : Number(Math.abs(i - j) === 1)));
      expectValues(realParts(expectEigenpairs(a)), realParts(expectEigenpairs(symmetric)), 1e-11, n);
      expectEigenpairs(fromEntries(4, 4, width, (i, j) => (i === j ? i + 1 : j === i + 1 ? 1 : i - j > 2 ? 1e-32 : 0)));
    });

    test('a singular B gives an infinite eigenvalue for each lost rank', () => {
      const b = diagonal(7, 7, width, (i) => i % 2);
      expect(expectEigenpairs(gaussian(7, 7, width), b).filter(({ beta }) => beta === 0)).toHaveLength(4);
    });

    test('an iteration that gives up says how far it came', () => {
      // The last eigenvalue is isolated; in the rest no subdiagonal entry is ever found small.
      const a = fromEntries(5, 5, width, (i, j) => (i < 4 ? Math.sin(i + j * j) : 7 * Number(j === 4)));
      const spy = neverDeflate(width);
      for (const b of [undefined, identity(5, width)]) {
        const result = run(routineFor(b), problem(a, b));
        expect(result.info).toBe(4);
        expect(eigenvaluesOf(result)[4]).toEqual({ alpha: [7, 0], beta: 1 });
      }
      spy.mockRestore();
    });

    test('bad arguments are refused', () => {
      const a = gaussian(3, 3, width);
      for (const b of [undefined, a]) {
        expectRefusals(routineFor(b), problem(a, b));
        expectRefusal(routineFor(b), problem(a, b), 'ldvr', () => 2);
        expectLeastWork(routineFor(b), problem(a, b), 3 * (width === 2 ? 2 : b ? 8 : 4));
      }
      expectLeastWork(named('dgeev'), problem(a, undefined, 'NN'), width === 2 ? 6 : 9);
    });
  });
});
