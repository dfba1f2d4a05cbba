import { Matrix } from '../../lib/core/matrix.js';
import { Complex } from '../../lib/core/scalars.js';
import { partition } from '../../lib/jacobi/blocks.js';
import { columnCyclic, deRijk, heaviestPairs, modulusStep, roundRobin, rowCyclic } from '../../lib/jacobi/orderings.js';
import { jacobiRotation } from '../../lib/jacobi/rotation.js';
import { isNegligible, offNorm, runSweeps } from '../../lib/jacobi/sweeps.js';
import { rotate } from '../../lib/primitives/rotations/givens.js';
import { expectValues, fromRows, gaussian } from '../support/matrices.js';
import * as reference from '../support/precise.js';

describe.each([0, 1, 2, 3, 6, 7])('the orderings of %i indices', (n) => {
  const visited = (order: typeof columnCyclic) => {
    const pairs: string[] = [];
    order(n, (i, j) => pairs.push(`${i},${j}`));
    return pairs.sort();
  };

  test('visit each pair once, and no index twice in a step', () => {
    expect(new Set(visited(rowCyclic)).size).toBe(Math.abs((n * (n - 1)) / 2));
    expect(visited(columnCyclic)).toEqual(visited(rowCyclic));
    for (const steps of [roundRobin(n), Array.from({ length: n }, (_, t) => modulusStep(n, t))]) {
      expect(steps.flat().map(String).sort()).toEqual(visited(rowCyclic));
      for (const step of steps) expect(new Set(step.flat()).size).toBe(2 * step.length);
    }
  });

  test('a partition covers them with an even number of blocks', () => {
    const blocks = partition(n, 2);
    expect(blocks.length % 2).toBe(0);
    expect(blocks.reduce((end, { from, count }) => (from === end && count <= 2 ? end + count : NaN), 0)).toBe(n);
  });
});

test("de Rijk's pivoting sorts, and the dynamic ordering is greedy", () => {
  const keys = [1, 4, 2, 3];
  const exchange = (i: number, j: number) => ([keys[i], keys[j]] = [keys[j], keys[i]]);
  rowCyclic(
    4,
    () => {},
    deRijk(4, (j) => keys[j], exchange),
  );
  expect(keys).toEqual([4, 3, 2, 1]);
  expect(heaviestPairs(5, (i, j) => i * j).map(String)).toEqual(['3,4', '1,2']);
});

test('sweeps end at convergence, at the cap, or at a broken precondition', () => {
  expect(runSweeps((done) => done < 2)).toEqual({ sweeps: 3, info: 0 });
  expect(runSweeps(() => true, 5)).toEqual({ sweeps: 5, info: 1 });
  expect(runSweeps(() => ({ info: 2 }))).toEqual({ sweeps: 1, info: 2 });
  expect([1e-17, 1e-15, NaN].map((off) => isNegligible(off, 1e300, 1e-300))).toEqual([true, false, false]);
});

test.each([1, 1e300, 1e-300])("Jacobi's rotation diagonalizes entries of size %d", (size) => {
  const a = Matrix.of(
    Float64Array.of(1, 0, 2, -3, 2, 3, 5, 0).map((x) => x * size),
    2,
    2,
    2,
  );
  const { c, s, shift } = jacobiRotation(size, new Complex(2 * size, 3 * size), 5 * size);
  rotate(a.col(0), a.col(1), c, s);
  rotate(a.row(0), a.row(1), c, s.conj);
  expectValues([offNorm(a), a.get(0, 0), a.get(1, 1)], [0, size + shift, 5 * size - shift], 2e-15, size);
});

test('the reference values resolve what doubles cannot', () => {
  const { precise, preciseAdjoint, preciseCholesky, preciseInverse, preciseProduct, preciseSingularValues } = reference;
  const graded = precise(
    fromRows([
      [1, 1e-20],
      [1e-20, 0],
    ]),
  );
  expectValues(reference.preciseEigenvalues(graded), [-1e-40, 1], 3e-16);
  expectValues(preciseSingularValues(preciseInverse(graded)), [1e40, 1], 3e-16);
  const a = precise(gaussian(5, 3, 2));
  const factor = preciseCholesky(preciseProduct(preciseAdjoint(a), a));
  expect(preciseSingularValues(factor)).toEqual(preciseSingularValues(a));
});
