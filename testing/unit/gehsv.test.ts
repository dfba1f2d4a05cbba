import fc from 'fast-check';
import { product } from '../matgen/blas.js';
import { fromEntries, scaled, zeros } from '../matgen/dense.js';
import { expectValues, fromRows, gaussian } from '../support/matrices.js';
import { alternating, diag, expectHsvd, geometric, shuffled, unitary, withValues } from '../support/pairs.js';
import { precise, preciseAdjoint, preciseEigenvalues, preciseProduct } from '../support/precise.js';
import { expectLeastWork, expectRefusal, expectRefusals } from '../support/refusals.js';
import { blank, run, runOnce } from '../support/run.js';
import { inBothFields, onEverySetting } from '../support/settings.js';
import { withSweepCap } from '../support/sweeps.js';
import { magnitude } from '../support/triangles.js';

inBothFields((width, named) => {
  const given = (g, signs) => {
    const n = g.cols;
    return { jobv: 'V', m: g.rows, n, g, jsign: Int32Array.from(signs), v: blank(n, n, width) };
  };

  const grading = diag(shuffled(geometric(6, 1e-25)), width);
  const gradedCases = [product(gaussian(6, 6, width), grading), product(grading, gaussian(6, 6, width))].map((g) => {
    const j = precise(diag(alternating(6), width));
    return { g, eigenvalues: preciseEigenvalues(preciseProduct(precise(g), j, preciseAdjoint(precise(g)))) };
  });

  describe.each(['dgehsvj', 'dgehsvk'].map(named))('%s', (routine) => {
    /** Checks the decomposition, and returns the values. */
    const solve = (g, signs = alternating(g.cols), call = runOnce) => {
      const { info, matrices, floats } = call(routine, given(g, signs));
      expect(info).toBe(0);
      expectHsvd(g, signs, matrices.g, floats.s, matrices.v);
      return floats.s;
    };

    onEverySetting(() => {
      test('holds at any shape, scale and signs', () => {
        const signs = fc.array(fc.constantFrom(1, -1), { maxLength: 9 });
        const property = fc.property(signs, fc.nat(4), magnitude, (signs, extra, scale) => {
          solve(scaled(gaussian(signs.length + extra, signs.length, width), scale), signs, run);
        });
        fc.assert(property, { seed: 6, numRuns: 12, examples: [0, 1, 2].map((n) => [alternating(n), 0, 1]) });
      });

      test('graded columns or rows keep the relative accuracy of every value', () => {
        for (const { g, eigenvalues } of gradedCases) {
          const squares = solve(g).map((value, j) => alternating(6)[j] * value ** 2);
          expectValues(squares.sort(), eigenvalues, 1e-13);
        }
      });
    });

    test('repeated values', () => {
      expectValues(solve(fromRows([[5, 3], [3, 5]], width)), [4, 4], 1e-15); // prettier-ignore
      expectValues(solve(unitary(7, width, 1)), Array(7).fill(1), 1e-14);
      expectValues(solve(withValues([2, 2, 2, 1, 1], width), Array(5).fill(-1)), [2, 2, 2, 1, 1], 1e-14);
    });

    test('an ill-conditioned G, and steeply graded rows, cost no backward stability', () => {
      solve(withValues(geometric(12, 1e-12), width));
      solve(product(diag(shuffled(geometric(20, 1e-50)), width), gaussian(20, 20, width)));
    });

    test('columns near 1e300 and 1e-300 in one matrix', () => {
      const g = fromRows([[3e300, 1e-300], [4e300, 3e-300]], width); // prettier-ignore
      expectValues(solve(g), [5e300, 1e-300], 1e-15);
    });

    test('the values do not depend on the job', () => {
      const g = gaussian(7, 5, width);
      const alone = runOnce(routine, { ...given(g, alternating(5)), jobv: 'N', v: zeros(0, 0, width) });
      expect(alone.floats.s).toEqual(solve(g));
    });

    test('a rank-deficient or too ill-conditioned G gets info 2, and stays as it was', () => {
      const deficient = product(gaussian(6, 4, width), gaussian(4, 5, width, 2));
      // With opposite signs, a change of ε in this first row moves the values from 1e-10 to 1e-8.
      const nearlyNeutral = fromRows([[1, 1], [0, 1e-20]], width); // prettier-ignore
      const neutral = fromEntries(3, 2, width, () => 1);
      const twoSided = routine.endsWith('k');
      for (const g of [neutral, nearlyNeutral, ...(twoSided ? [] : [zeros(3, 2, width), deficient])]) {
        expect(runOnce(routine, given(g, alternating(g.cols)))).toMatchObject({ info: 2, matrices: { g } });
      }
      expectValues(solve(nearlyNeutral, [1, 1]), [Math.SQRT2, 1e-20 * Math.SQRT1_2], 1e-15);
    });

    const valid = given(gaussian(6, 5, width), alternating(5));

    test('the cap on sweeps gets info 1', () => {
      expect(withSweepCap(1, () => runOnce(routine, valid))).toMatchObject({ info: 1 });
    });

    test('bad arguments are refused', () => {
      expectRefusals(routine, valid);
      expectRefusal(routine, valid, 'n', () => 7);
      expectRefusal(routine, valid, 'jsign', () => Int32Array.of(1, 1, -1, 2, 1));
      expectLeastWork(routine, valid, 1);
    });
  });
});
