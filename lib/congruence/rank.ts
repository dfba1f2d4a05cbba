// Whether a matrix is far enough from a singular one.
import type { Matrix } from '../core/matrix.js';
import { EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { clone } from '../dense/entries.js';
import { range } from '../dense/permutations.js';
import { scale } from '../kernels/index.js';
import { factorCholesky } from '../linear/cholesky.js';
import { factorPivotedQr } from '../qr/pivoted.js';
import { columnExponents, divideByPowers } from '../dense/exponents.js';

/**
 * An estimate of 1/κ for a matrix, not wide, after its columns are scaled to one size, and on request its rows before
 * that: the spread of the diagonal in a pivoted QR factorization. It takes a's size in scratch.
 */
export function scaledReciprocalCondition(ws: Workspace, a: Matrix, rowsToo: boolean = false): number {
  const n = a.cols;
  if (n === 0) return 1;
  return ws.frame(() => {
    const scaled = clone(ws, a);
    for (const side of rowsToo ? [scaled.t, scaled] : [scaled]) {
      const exponents = columnExponents(side);
      divideByPowers(side, (_, j) => exponents[j]);
    }
    factorPivotedQr(ws, scaled, ws.vector(n), range(n));
    return scaled.abs(n - 1, n - 1) / (scaled.abs(0, 0) || 1);
  });
}

/** The part of its diagonal that a matrix of order n must be able to lose, to be definite beyond rounding errors. */
export const definiteMargin = (n: number): number => 2 * Math.sqrt(n) * EPSILON;

/** Whether a Hermitian matrix is positive definite by that margin. It takes b's size in scratch. */
export function isDefinite(ws: Workspace, b: Matrix): boolean {
  return ws.frame(() => {
    const lowered = clone(ws, b);
    scale(1 - definiteMargin(b.cols), lowered.diagonal());
    return factorCholesky(ws, lowered) === 0;
  });
}
