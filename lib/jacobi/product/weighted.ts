// Van Loan's (H, K)-SVD by Drmač's method: with H = Rₕᵀ·Rₕ and K = Rₖᵀ·Rₖ, it is the SVD of the triplet Rₕ·A·Rₖ⁻¹.
import { LOWER, type Matrix, type Operand } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { copy } from '../../kernels/index.js';
import { clone } from '../../primitives/dense/entries.js';
import { divideByPowers, exponentOf, timesPower } from '../../primitives/dense/exponents.js';
import { inversePermutation, permuteColumns, range } from '../../primitives/dense/permutations.js';
import { completeBasis } from '../../qr/basis.js';
import { hariZimmermannGsvd } from '../hari-zimmermann/gsvd.js';
import { BROKEN } from '../hermitian/convergence.js';
import type { Outcome } from '../sweeps.js';
import type { Svd } from '../one-sided/factors.js';
import { factorCholesky } from '../../linear/cholesky.js';
import { isDefinite } from '../../linear/definite.js';
import { multiplyTriangular } from '../../primitives/triangular/multiply.js';
import { solveTriangular } from '../../primitives/triangular/solve.js';
import { factorCompleteLu, type Trapezoid } from './complete-lu.js';
import { OVERFLOW, productSvd } from './product.js';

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

/** The `info` of the route through the GSVD for a matrix without full column rank. */
export const DEFICIENT = 5;

/** Drmač's Algorithms 4.1, 4.2 and 4.3: the SVD of a product; the same with H⁻¹ for H; and the GSVD of a pair. */
export type Route = 'product' | 'inverse' | 'quotient';

/** The SVD of x·2^exponents·N⁻¹, where N = Lₖᵀ·y⁻ᵀ and y is `lower` with its rows permuted. N is never inverted. */
function byQuotient(
  ws: Workspace,
  x: Matrix,
  exponents: number[],
  { lower, order }: Trapezoid,
  k: Weight,
  svd: Svd,
): Outcome {
  const n = lower.rows;
  const transposed = clone(ws, k.l, LOWER);
  permuteColumns(ws, transposed.t, order);
  solveTriangular('lower', lower, transposed);
  const b = clone(ws, transposed.t);
  const common = exponents.reduce((most, exponent) => Math.max(most, exponent), -Infinity);
  divideByPowers(x, (_, j) => common - exponents[j]);
  const [alpha, beta] = [new Float64Array(n), new Float64Array(n)];
  const outcome = hariZimmermannGsvd(ws, { a: x, b, alpha, beta }, 'block-oriented');
  if (outcome.info === BROKEN) return { ...outcome, info: DEFICIENT };
  svd.s.set(alpha.map((cosine, j) => timesPower(cosine / beta[j], common)));
  if (svd.v) copy(b, svd.v);
  if (svd.u) {
    copy(x, svd.u.columns(0, n));
    completeBasis(ws, svd.u, n);
  }
  return svd.s[0] === Infinity ? { ...outcome, info: OVERFLOW } : outcome;
}

/**
 * a·Z = Y·Σ, with Zᵀ·K·Z = I, and Yᵀ·H·Y = I or, on the inverse route, Yᵀ·H⁻¹·Y = I. Y and Z go to `svd.u` and `svd.v`,
 * and a is destroyed.
 */
export function weightedSvd(ws: Workspace, a: Matrix, h: Weight, k: Weight, route: Route, svd: Svd): Outcome {
  const inverse = route === 'inverse';
  const power = inverse ? -1 : 1;
  const { left, exponents, right } = factorCompleteLu(ws, a, (i, j) => power * h.exponents[i] - k.exponents[j]);
  if (route === 'quotient' && exponents.length < a.cols) return { sweeps: 0, info: DEFICIENT };
  const inOrder = ({ lower, order }: Trapezoid) => {
    permuteColumns(ws, lower.t, inversePermutation(order));
    return lower;
  };
  const x = inOrder(left);
  if (inverse) solveTriangular('lower', h.l, x);
  else multiplyTriangular(ws, 'upper', h.l.t, x);
  const outcome = ws.frame(() => {
    if (route === 'quotient') return byQuotient(ws, x, exponents, right, k, svd);
    const y = inOrder(right);
    solveTriangular('lower', k.l, y);
    return productSvd(ws, { x, exponents, y }, svd);
  });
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
