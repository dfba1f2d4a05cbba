// Van Loan's (H, K)-SVD by Drmač's method: with H = Rₕᵀ·Rₕ and K = Rₖᵀ·Rₖ, it is the SVD of the triplet Rₕ·A·Rₖ⁻¹.
import { LOWER, type Matrix, type Operand } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { clone } from '../../primitives/dense/entries.js';
import { divideByPowers, exponentOf } from '../../primitives/dense/exponents.js';
import { inversePermutation, permuteColumns, range } from '../../primitives/dense/permutations.js';
import type { Outcome } from '../sweeps.js';
import type { Svd } from '../one-sided/factors.js';
import { factorCholesky } from '../../linear/cholesky.js';
import { isDefinite } from '../../linear/definite.js';
import { multiplyTriangular } from '../../primitives/triangular/multiply.js';
import { solveTriangular } from '../../primitives/triangular/solve.js';
import { factorCompleteLu, type Trapezoid } from './complete-lu.js';
import { productSvd } from './product.js';

/** A positive definite D·L·Lᵀ·D, where D = diag(2^exponents) leaves the rows of L with lengths near 1. */
export interface Weight {
  readonly exponents: number[];
  readonly l: Matrix;
}

/** Factors the matrix with this lower triangle, unless it is not positive definite to working precision. */
export function factorWeight(ws: Workspace, lower: Operand): Weight | undefined {
  const n = lower.rows;
  const exponents = range(n).map((i) => exponentOf(Math.sqrt(lower.abs(i, i)) || 1));
  const l = clone(ws, lower, LOWER);
  divideByPowers(l, (i, j) => exponents[i] + exponents[j]);
  return isDefinite(ws, l) && factorCholesky(ws, l) === 0 ? { exponents, l } : undefined;
}

/**
 * a·Z = Y·Σ, with Zᵀ·K·Z = I, and Yᵀ·H·Y = I or, if `inverse`, Yᵀ·H⁻¹·Y = I. Y and Z go to `svd.u` and `svd.v`, and a
 * is destroyed.
 */
export function weightedSvd(ws: Workspace, a: Matrix, h: Weight, k: Weight, inverse: boolean, svd: Svd): Outcome {
  const power = inverse ? -1 : 1;
  const { left, exponents, right } = factorCompleteLu(ws, a, (i, j) => power * h.exponents[i] - k.exponents[j]);
  const [x, y] = [left, right].map(({ lower, order }: Trapezoid) => {
    permuteColumns(ws, lower.t, inversePermutation(order));
    return lower;
  });
  if (inverse) solveTriangular('lower', h.l, x);
  else multiplyTriangular(ws, 'upper', h.l.t, x);
  solveTriangular('lower', k.l, y);

  const outcome = ws.frame(() => productSvd(ws, { x, exponents, y }, svd));
  const { u, v } = svd;
  if (u) {
    if (inverse) multiplyTriangular(ws, 'lower', h.l, u);
    else solveTriangular('upper', h.l.t, u);
    divideByPowers(u, (i) => power * h.exponents[i]);
  }
  if (v) {
    solveTriangular('upper', k.l.t, v);
    divideByPowers(v, (i) => k.exponents[i]);
  }
  return outcome;
}
