import { LOWER, type Operand, UPPER } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { normalizeColumns } from '../../primitives/dense/columns.js';
import { clone } from '../../primitives/dense/entries.js';
import type { Triangle } from '../../primitives/triangular/halves.js';
import { solveTriangular } from '../../primitives/triangular/solve.js';

const POWER_STEPS = 4;

/** Estimates, by the power method, the 2-norm of the inverse of a triangle whose columns are scaled to length 1. */
export function scaledCondition(ws: Workspace, triangle: Triangle, t: Operand): number {
  return ws.frame(() => {
    const scaled = clone(ws, t, triangle === 'upper' ? UPPER : LOWER);
    normalizeColumns(scaled);
    const x = ws.vector(t.rows);
    // Any start will do that has no pattern.
    for (let i = 0; i < x.rows; i++) x.set(i, 0, (((i + 1) * (i + 1) * Math.SQRT2) % 1) - 0.5);
    let estimate = 0;
    for (let step = 0; step < POWER_STEPS; step++) {
      solveTriangular(triangle, scaled, x);
      normalizeColumns(x);
      solveTriangular(triangle === 'upper' ? 'lower' : 'upper', scaled.h, x);
      [estimate] = normalizeColumns(x);
    }
    return estimate < Infinity ? estimate : Infinity;
  });
}
