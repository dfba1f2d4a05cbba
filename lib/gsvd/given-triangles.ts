// A pair that comes as two triangles can pass the first stage without a rounding error. The sweeps then keep tiny values
// that no grading of rows or columns accounts for, such as those of a bidiagonal matrix, and the CSD does not.
import type { Matrix, Operand } from '../core/matrix.js';
import { hypot } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { bySubstitution } from '../linear/guarded/methods.js';
import { roughNorm } from '../linear/norm-estimate.js';
import { columnLengths, scaleColumns } from '../primitives/dense/columns.js';
import type { Triangle } from '../primitives/triangular/halves.js';

/** Up to this condition number under a scaling, the CSD's values have twelve digits. */
const MILD = 1000;

function isRegularTriangle(x: Operand): boolean {
  if (x.rows < x.cols) return false;
  for (let j = 0; j < x.cols; j++) {
    for (let i = j; i < x.rows; i++) if (x.abs(i, j) > 0 !== (i === j)) return false;
  }
  return true;
}

/** Whether QR with column pivoting would leave a triangle as it is. */
function isInPivotOrder(t: Operand): boolean {
  for (let j = 1; j < t.cols; j++) {
    for (let i = j - 1, length = t.abs(j, j); i >= 0; i--) {
      length = hypot(length, t.abs(i, j));
      if (length > t.abs(i, i)) return false;
    }
  }
  return true;
}

/** Whether a triangle is well-conditioned once its columns have length 1. */
function isMildByColumns(ws: Workspace, triangle: Triangle, t: Operand): boolean {
  const lengths = columnLengths(t);
  const solve = bySubstitution(triangle).inverse(ws, t);
  const inverse = (x: Matrix, adjoint: boolean) => {
    if (!adjoint) solve(x, false);
    scaleColumns(x.t, lengths);
    if (adjoint) solve(x, true);
  };
  return roughNorm(ws, t.cols, inverse) <= MILD;
}

export function needsSweeps(ws: Workspace, a: Operand, b: Operand): boolean {
  if (a.cols === 0 || !isRegularTriangle(a) || !isRegularTriangle(b) || !isInPivotOrder(b)) return false;
  return [a, b]
    .map((x) => x.block(0, 0, x.cols))
    .some((t) => !isMildByColumns(ws, 'upper', t) && !isMildByColumns(ws, 'lower', t.t));
}
