import fc from 'fast-check';
import { csd, principalAngles } from '../../easy/index.js';
import * as iteration from '../../lib/csd/simultaneous-qr.js';
import { norm1, product } from '../matgen/blas.js';
import { block, directSum, fromEntries, identity, minus, scaled, zeros } from '../matgen/dense.js';
import { dlaror } from '../matgen/dlaror.js';
import { grade } from '../matgen/graded.js';
import { csdMiddle } from '../matgen/middle-factors.js';
import { toDense, toEasy, widened } from '../support/easy.js';
import { expectNear, expectOrthonormal, expectValues, gaussian, seeded } from '../support/matrices.js';
import { inBothFields } from '../support/settings.js';

const haar = (n, width, seed = 1) => dlaror(n, width, seeded(seed));
const rising = (values) => values.every((value, i) => value >= (values[i - 1] ?? 0));

describe('csd', () => {
  inBothFields((width) => {
    function expectCsd(x, p, q) {
      const before = x.data.slice();
      const { u, cs, vt, theta, u1, u2, v1t, v2t } = csd(toEasy(x), p, q);
      expect(x.data).toEqual(before);
      expect(rising(theta)).toBe(true);
      expect(cs.data.map((entry) => entry + 0)).toEqual(csdMiddle(x.rows, p, q, 1, theta).data.map((e) => e + 0));
      expect(toDense(u)).toEqual(directSum(toDense(u1), toDense(u2)));
      expect(toDense(vt)).toEqual(directSum(toDense(v1t), toDense(v2t)));
      expect([u1.rows, v1t.rows]).toEqual([p, q]);
      expectOrthonormal(toDense(u), toDense(vt));
      expectNear(product(toDense(u), widened(cs, width), toDense(vt)), x);
    }

    test('every partition up to order 6, and a larger one', () => {
      for (let m = 0; m <= 6; m++) {
        for (let p = 0; p <= m; p++) for (let q = 0; q <= m; q++) expectCsd(haar(m, width), p, q);
      }
      expectCsd(haar(100, width), 45, 52);
    });

    test('one wrong entry is found, wherever it is', () => {
      const x = identity(12, width);
      for (let at = 0; at < x.data.length; at += width) {
        const data = x.data.map((entry, i) => (i === at ? entry + 2e-6 : entry));
        expect(() => csd(toEasy({ ...x, data }), 6, 6)).toThrow(/is off by [24]\.0e-6/);
      }
    });

    test.each([
      ['7 decimals', (entry) => Number(entry.toFixed(7))],
      ['8 decimals', (entry) => Number(entry.toFixed(8))],
      ['single precision', Math.fround],
    ])('a matrix rounded to %s holds, with a residual the size of the noise', (_, round) => {
      const flat = fromEntries(32, 32, width, (i, j) => (-1) ** (i & j).toString(2).split('1').length / Math.sqrt(32));
      for (const exact of [haar(2, width), haar(9, width), haar(40, width), flat]) {
        const x = { ...exact, data: exact.data.map(round) };
        const { u, cs, vt } = csd(toEasy(x), x.rows >> 1, x.rows >> 1);
        expectOrthonormal(toDense(u), toDense(vt));
        const residual = minus(product(toDense(u), widened(cs, width), toDense(vt)), x);
        expect(norm1(residual)).toBeLessThan(10 * norm1(minus(x, exact)));
      }
    });

    test('noise within the tolerance leaves the factors orthogonal', () => {
      const x = toEasy(minus(haar(20, width), scaled(gaussian(20, 20, width), 2e-6)));
      expect(() => csd(x, 8, 9)).toThrow(width === 1 ? 'not orthogonal' : 'not unitary');
      const { u, vt } = csd(x, 8, 9, { tolerance: 1e-4 });
      expectOrthonormal(toDense(u), toDense(vt));
    });
  });

  // prettier-ignore
  test.each([
    [[[1, 0], [0, 1.5]], 1, 1, "the squared length of column 2 is off by 1.3e+0, and the option 'tolerance' allows 7.1e-7"],
    [[[1, 1e-5], [0, 1]], 1, 1, 'csd: x is not orthogonal: the inner product of columns 1 and 2 is off by 1.0e-5'],
    [[[1e200, 1e200], [1e200, -1e200]], 1, 1, 'column 1 is off by Infinity'],
    [[[1, 0]], 1, 1, 'csd: x is 1×2, but must be square'],
    [[[1]], 2, 1, 'csd: p is 2, but must be a whole number from 0 to 1'],
    [[[1]], 1, undefined, 'csd: q is undefined'],
  ])('refuses %j, %d, %d', (x, p, q, message) => expect(() => csd(x, p, q)).toThrow(message));

  test('a failure to converge is an error', () => {
    const routine = jest.spyOn(iteration, 'iterateCsd').mockReturnValue(1);
    expect(() => csd([[1]], 1, 1)).toThrow('csd: the bidiagonal CSD did not converge');
    routine.mockRestore();
  });
});

describe('principalAngles', () => {
  inBothFields((width) => {
    /** Bases of two spaces at these angles, the first with one more dimension. */
    function spacesAt(angles) {
      const n = angles.length;
      const turn = haar(2 * n + 2, width);
      const tilted = (i, j) => (i === j ? Math.cos(angles[j]) : i === j + n + 1 ? Math.sin(angles[j]) : 0);
      return [block(turn, 0, 0, turn.rows, n + 1), product(turn, fromEntries(turn.rows, n, width, tilted))];
    }
    const anglesOf = (a, b) => principalAngles(toEasy(a), toEasy(b));

    test('angles near 0 and near π/2 are right to rounding, in either order and at any scale', () => {
      const angles = [0, 1e-13, 1e-9, 0.5, Math.PI / 2 - 1e-9, Math.PI / 2];
      const [a, b] = spacesAt(angles).map((basis) => product(basis, haar(basis.cols, width, 2)));
      expectValues(anglesOf(a, b), angles, 2e-15, 1);
      expectValues(anglesOf(scaled(b, 1e300), scaled(a, 1e-300)), angles, 2e-15, 1);
    });

    test.each(['falling', 'rising', 'shuffled'])('the lengths of the columns, %s, change no angle', (grading) => {
      const angles = [0, 1e-9, 0.5, 1.5];
      const [a, b] = spacesAt(angles).map((basis) => product(basis, haar(basis.cols, width, 2)));
      expectValues(
        anglesOf(grade(a, 'columns', grading, 1e-300), grade(b, 'columns', grading, 1e30)),
        angles,
        2e-15,
        1,
      );
    });

    test('dependent columns add no angle', () => {
      const property = fc.property(fc.integer({ min: 1, max: 4 }), fc.nat(9999), (rank, seed) => {
        const angles = [0.1, 0.2, 0.7, 1.5].slice(0, rank);
        const [a, b] = spacesAt(angles).map((basis) => product(basis, gaussian(basis.cols, rank + 4, width, seed)));
        expectValues(anglesOf(a, b), angles, 1e-12, 1);
      });
      fc.assert(property, { seed: 1, numRuns: 40 });
      expect(anglesOf(zeros(3, 2, width), identity(3, width))).toHaveLength(0);
    });

    test('spaces too large to be apart share directions', () => {
      const angles = anglesOf(gaussian(5, 4, width, 1), gaussian(5, 3, width, 2));
      expect(Array.from(angles, (angle) => angle > 0)).toEqual([false, false, true]);
    });
  });

  test('a short column counts, and the rounding errors of single precision do not', () => {
    expect([...principalAngles([[1e8, 0], [0, 1e-8], [0, 0]], [0, 1, 0])]).toEqual([0]); // prettier-ignore
    const line = [1, 1 / 3, 1 / 7].map((entry) => Float32Array.of(entry, 0.3 * entry));
    expect(principalAngles(line, toEasy(identity(3, 1)))).toHaveLength(1);
    expect(() => principalAngles([1], [1], [1])).toThrow('it takes at most 2 arguments');
  });

  test('vectors, real beside complex, and an angle far below rounding', () => {
    expectValues(principalAngles([1, 0], [{ re: 0, im: 1 }, 1e-30]), [1e-30], 1e-15);
    expect(() => principalAngles([1, 0], [1, 0, 0])).toThrow('a is 2×1 and b is 3×1, but they must have the same');
  });
});
