// Eberlein's similarities are not unitary, and an ill-conditioned one magnifies rounding errors. So each pair is checked.
import type { Matrix } from '../../core/matrix.js';
import { type Complex, EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { normalizeColumns } from '../../primitives/dense/columns.js';
import { clone, conjugate, copyReal, frobeniusNorm } from '../../primitives/dense/entries.js';
import { normalize } from '../../primitives/dense/scaling.js';
import { axpy, copy, gemm, norm } from '../../kernels/index.js';
import { factorLu, solveLu, solveLuTransposed } from '../../linear/lu.js';
import { forEachVector } from '../../nonsymmetric/eigenvector.js';
import type { Eigenvalue } from '../../nonsymmetric/spectrum.js';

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
  normalizeColumns(y);
  solveLu(lu, pivots, y);
  return y;
}

/** Whether A·x = λ·x holds to rounding, after refining x if need be. `size` is the norm of a; a and x are complex. */
function verify(ws: Workspace, a: Matrix, size: number, value: Complex, x: Matrix): boolean {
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

/** Checks every eigenpair against a, and gives the vectors length 1. a is rescaled. */
export function verifyAll(ws: Workspace, a: Matrix, values: Eigenvalue[], v: Matrix): boolean {
  const n = a.rows;
  const factor = normalize(a);
  const complex = a.width === 2 ? a : ws.matrix(n, n, 2);
  if (a.width === 1) copyReal(a, complex);
  const size = frobeniusNorm(a);
  const column = ws.matrix(n, 1, 2);
  let holds = true;
  forEachVector(v, values, (x, { alpha }) => {
    x.normalizeLength();
    for (let i = 0; i < n; i++) column.put(i, 0, x.at(i));
    holds &&= verify(ws, complex, size, alpha.scaled(factor), column);
    for (let i = 0; i < n; i++) x.set(i, column.get(i), column.imag(i));
    x.normalizeLength();
  });
  return holds;
}
