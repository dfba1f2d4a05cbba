// Drmač's reduction of three factors to two. The middle one takes over the grading of its neighbours, and its LU
// factors, which are then well conditioned, join them. The third factor is given by its transpose.
import type { Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { maxAbs } from '../../primitives/dense/entries.js';
import { equilibrateColumns } from '../../primitives/dense/exponents.js';
import { permuteColumns } from '../../primitives/dense/permutations.js';
import { product } from '../../primitives/dense/products.js';
import { solveTriangular } from '../../primitives/triangular/solve.js';
import { factorCompleteLu, isSingular, type Trapezoid } from './complete-lu.js';
import { balanceColumns, type Product } from './product.js';

/** a·b·ctᵀ as a product of two. All three are destroyed. */
export function reduceTriplet(ws: Workspace, a: Matrix, b: Matrix, ct: Matrix): Product {
  const [before, after] = [balanceColumns(a, b.t), balanceColumns(ct, b)];
  const { left, exponents, right } = factorCompleteLu(ws, b, (i, j) => before[i] + after[j]);
  const join = (outer: Matrix, { lower, order }: Trapezoid) => {
    permuteColumns(ws, outer, order);
    return product(ws, outer, lower);
  };
  return { x: join(a, left), exponents, y: join(ct, right) };
}

/** As `equilibrateColumns`, where a zero column counts as one of the smallest. */
function balanceAroundInverse(x: Matrix): number[] {
  const exponents = equilibrateColumns(x);
  const isZero = exponents.map((_, j) => maxAbs(x.col(j)) === 0);
  const least = exponents.reduce((low, e, j) => (isZero[j] ? low : Math.min(low, e)), 1024);
  return exponents.map((e, j) => (isZero[j] ? least : e));
}

/** a·b⁻¹·ctᵀ as a product of two, or nothing if b is singular to working precision. All three are destroyed. */
export function reduceInverseTriplet(ws: Workspace, a: Matrix, b: Matrix, ct: Matrix): Product | undefined {
  const [before, after] = [balanceAroundInverse(a), balanceAroundInverse(ct)];
  const lu = factorCompleteLu(ws, b, (i, j) => -after[i] - before[j]);
  if (isSingular(lu)) return undefined;
  const join = (outer: Matrix, { lower, order }: Trapezoid) => {
    permuteColumns(ws, outer, order);
    solveTriangular('lower', lower, outer.t);
    return outer;
  };
  const [x, y] = [join(a, lu.right), join(ct, lu.left)];
  return maxAbs(x) + maxAbs(y) < Infinity ? { x, exponents: lu.exponents.map((e) => -e), y } : undefined;
}
