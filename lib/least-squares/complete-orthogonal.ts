// Least squares at any rank by Hanson and Lawson's complete orthogonal factorization, a·P = Q·[T 0; 0 0]·Z.
import { type Matrix, type Operand, UPPER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { dot, scale } from '../kernels/index.js';
import { setZero } from '../primitives/dense/entries.js';
import { inversePermutation, permuteColumns } from '../primitives/dense/permutations.js';
import { MODERATE, scalePart, scaleSafely } from '../primitives/dense/scaling.js';
import { svd2x2 } from '../primitives/rotations/svd2x2.js';
import { withoutOverflow } from '../primitives/triangular/overflow.js';
import { solveTriangular } from '../primitives/triangular/solve.js';
import { factorPivotedQr } from '../qr/pivoted.js';
import { factorRz, multiplyByZ } from '../qr/trapezoid.js';

/** Bischof's incremental estimate of an extreme singular value of a growing triangle R: ‖xᴴ·R‖, for a unit x. */
class Estimate {
  value: number;

  constructor(
    private readonly which: 'min' | 'max',
    private readonly x: Matrix,
    corner: Operand,
  ) {
    this.value = corner.abs(0);
    x.set(0, 0, 1);
  }

  /** Takes in a column that ends on the diagonal. The best x that extends the old one comes from a 2×2 SVD. */
  extend(column: Matrix): void {
    const k = column.rows - 1;
    const old = this.x.col(0, 0, k);
    const [coupling, pivot] = [dot(old, column.col(0, 0, k)), column.at(k)];
    const pair = svd2x2(this.value, coupling.abs, pivot.abs);
    const [kept, added] = this.which === 'max' ? [pair.cl, pair.sl] : [-pair.sl, pair.cl];
    this.value = Math.abs(pair[this.which]);
    scale(coupling.phase.scaled(kept), old);
    this.x.put(k, 0, pivot.phase.scaled(added));
  }
}

/** The order of the largest leading triangle whose estimated reciprocal condition number is at least `rcond`, and not 0. */
function leadingRank(ws: Workspace, r: Matrix, rcond: number): number {
  const k = Math.min(r.rows, r.cols);
  if (k === 0 || r.abs(0, 0) === 0) return 0;
  const [least, largest] = [new Estimate('min', ws.vector(k), r), new Estimate('max', ws.vector(k), r)];
  for (let rank = 1; rank < k; rank++) {
    least.extend(r.col(rank, 0, rank + 1));
    largest.extend(r.col(rank, 0, rank + 1));
    if (least.value === 0 || least.value < rcond * largest.value) return rank;
  }
  return k;
}

/** The entries of scratch that `solveByCompleteFactorization` takes. */
export function completeFactorizationScratch(m: number, n: number, nrhs: number): number {
  // T's rows times the columns beside it are most at half of n.
  const rank = Math.min(m, n / 2);
  return Math.max(rank * (n - rank), 2 * n * nrhs);
}

/**
 * Overwrites b, which has room for the longer side of a, with the shortest solution, and a with the factors. Returns the
 * rank. `order` and `fixed` are those of `factorPivotedQr`.
 */
export function solveByCompleteFactorization(
  ws: Workspace,
  a: Matrix,
  b: Matrix,
  rcond: number,
  order: number[],
  fixed: number,
): number {
  const [given, x] = [b.block(0, 0, a.rows), b.block(0, 0, a.cols)];
  const [aFactor, bFactor] = [scaleSafely(a, MODERATE), scaleSafely(given, MODERATE)];
  factorPivotedQr(ws, a, ws.vector(Math.min(a.rows, a.cols)), order, fixed).applyAdjoint(ws, given);
  const rank = ws.frame(() => leadingRank(ws, a, rcond));
  const [t, tails, tau] = [a.block(0, 0, rank, rank), a.block(0, rank, rank).t, ws.vector(rank)];
  factorRz(ws, a.block(0, 0, rank), tau);
  setZero(x.block(rank, 0));
  withoutOverflow(ws, x, (y) => {
    solveTriangular('upper', t, y.block(0, 0, rank));
    if (tails.rows > 0) multiplyByZ(ws, tails, tau, true, y);
  });
  permuteColumns(ws, x.t, inversePermutation(order));
  scale(aFactor / bFactor, x);
  scale(1 / bFactor, b.block(a.cols, 0));
  scalePart(1 / aFactor, t, UPPER);
  return rank;
}
