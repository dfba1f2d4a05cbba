import type { Matrix } from '../core/matrix.js';
import { EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { clone } from '../primitives/dense/entries.js';
import { scale } from '../kernels/index.js';
import { factorCholesky } from './cholesky.js';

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
