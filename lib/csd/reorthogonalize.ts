import type { Matrix } from '../core/matrix.js';
import { EPSILON, hypot } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { setZero } from '../primitives/dense/entries.js';
import { gemm, norm } from '../kernels/index.js';

/** A vector or a matrix in two parts, one above the other. */
export type Stacked = readonly Matrix[];

export const stackedNorm = ([top, bottom]: Stacked): number => hypot(norm(top), norm(bottom));

function projectOut(ws: Workspace, x: Stacked, q: Stacked): number {
  ws.frame(() => {
    const overlap = ws.vector(q[0].cols);
    for (const part of [0, 1]) gemm(1, q[part].h, x[part], 1, overlap);
    for (const part of [0, 1]) gemm(-1, q[part], overlap, 1, x[part]);
  });
  return stackedNorm(x);
}

/** Sets x to an axis of which at least a quarter, in squares, lies outside the span of q. Rows average half or more. */
function setToFreeAxis(x: Stacked, q: Stacked): void {
  for (const part of x) setZero(part);
  for (let i = 0; i < Math.max(x[0].rows, x[1].rows); i++) {
    const part = [0, 1].find((part) => i < x[part].rows && norm(q[part].row(i)) ** 2 <= 0.75);
    if (part !== undefined) return x[part].set(i, 0, 1);
  }
}

/**
 * Makes x orthogonal to the orthonormal columns of q, which are at most half as many as the rows, and returns its norm.
 * If nothing is left, returns 0, and x gets some other direction. Twice is enough, as Kahan and Parlett showed.
 */
export function reorthogonalize(ws: Workspace, x: Stacked, q: Stacked): number {
  for (let pass = 0, size = stackedNorm(x); pass < 2 && size > EPSILON; pass++) {
    const before = size;
    size = projectOut(ws, x, q);
    if (size >= Math.SQRT1_2 * before) return size;
  }
  setToFreeAxis(x, q);
  projectOut(ws, x, q);
  return 0;
}
