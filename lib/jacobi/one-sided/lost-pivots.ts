// Dependent columns leave pivots that are rounding errors, and graded rows leave true ones that are no larger. A small
// relative change of the entries tells them apart: it lifts the first kind and barely moves the second.
import type { Matrix, Operand } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { norm } from '../../kernels/index.js';
import { scatter } from '../../primitives/dense/probe.js';
import { range } from '../../primitives/dense/permutations.js';
import { factorPivotedQr } from '../../qr/pivoted.js';

const CHANGE = 2 ** -26;
const LIFTED = 1e4;

/** The first row from which on R holds no more of any column than rounding errors could. */
function firstSuspect(r: Operand, noise: number): number {
  let first = 0;
  for (let j = 0; j < r.cols; j++) {
    const level = noise * norm(r.col(j, 0, j + 1));
    let end = j + 1;
    while (end > first && r.abs(end - 1, j) <= level) end--;
    first = Math.max(first, end);
  }
  return first;
}

/** Sets to zero the last pivots of r, the pivoted triangle of a, that are rounding errors. a is destroyed. */
export function clearLostPivots(ws: Workspace, a: Matrix, r: Matrix): void {
  const { rows: m, cols: n } = a;
  const first = firstSuspect(r, 2 * (4 + Math.sqrt(m)) * EPSILON);
  if (first === n || r.abs(first, first) === 0) return;
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < m; i++) a.put(i, j, a.at(i, j).scaled(1 + CHANGE * scatter(i + j * m)));
  }
  ws.frame(() => factorPivotedQr(ws, a, ws.vector(n), range(n)));
  for (let k = n - 1; k >= first && LIFTED * r.abs(k, k) <= a.abs(k, k); k--) r.set(k, k, 0);
}
