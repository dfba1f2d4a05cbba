// Eberlein's similarities are not unitary, and an ill-conditioned one magnifies rounding errors. So each pair is checked.
import type { Matrix } from '../core/matrix.js';
import { type Complex, EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { clone, conjugate } from '../dense/entries.js';
import { axpy, copy, gemm, norm, scale } from '../kernels/index.js';
import { factorLu, solveLu, solveLuTransposed } from '../linear/lu.js';

/** Residuals in units of n·ε·‖A‖: one above the first is worked on, and one that stays above the second is refused. */
const GOOD = 4;
const ACCEPTABLE = 100;

function residual(ws: Workspace, a: Matrix, value: Complex, x: Matrix): number {
  const r = ws.matrix(x.rows, 1, 2);
  gemm(1, a, x, 0, r);
  axpy(value.scaled(-1), x, r);
  return norm(r) / norm(x);
}

/** One step of inverse iteration toward the vector with the least residual. Pivots are kept from below `floor`. */
function refined(ws: Workspace, a: Matrix, value: Complex, x: Matrix, floor: number): Matrix {
  const [lu, pivots, y] = [clone(ws, a), ws.integers(a.rows), clone(ws, x.conj)];
  for (let i = 0; i < a.rows; i++) lu.put(i, i, a.at(i, i).minus(value));
  factorLu(lu, pivots);
  for (let i = 0; i < a.rows; i++) if (lu.abs(i, i) < floor) lu.set(i, i, floor);
  solveLuTransposed(lu, pivots, y);
  conjugate(y);
  scale(1 / norm(y), y);
  solveLu(lu, pivots, y);
  return y;
}

/** Whether A·x = λ·x holds to rounding, after refining x if need be. `size` is the norm of a; a and x are complex. */
export function verify(ws: Workspace, a: Matrix, size: number, value: Complex, x: Matrix): boolean {
  const unit = a.rows * EPSILON * size;
  return ws.frame(() => {
    const before = residual(ws, a, value, x);
    if (before <= GOOD * unit) return true;
    const y = refined(ws, a, value, x, EPSILON * size);
    const after = residual(ws, a, value, y);
    if (after < before) copy(y, x);
    return before <= ACCEPTABLE * unit || after <= ACCEPTABLE * unit;
  });
}
