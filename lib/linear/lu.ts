// Gaussian elimination with partial pivoting, in Toledo's recursive form. Step i exchanges row i with row `pivots[i]`,
// which counts from 1 as in LAPACK.
import { crossover } from '../core/crossovers.js';
import type { Matrix, Operand } from '../core/matrix.js';
import { eliminatePanel, exchangeRows } from '../kernels/elimination.js';
import { gemm } from '../kernels/index.js';
import { middle } from '../primitives/triangular/halves.js';
import { firstZeroPivot, solveTriangular } from '../primitives/triangular/solve.js';
import type { LinearMap } from './linear-map.js';

/** Columns up to which a panel is not split. */
const panelUpTo = crossover(16, 5);
/** Entries up to which a wider panel is not split either, since it fits the first-level cache. */
const smallPanelUpTo = crossover(4096, 0);

/** Takes the steps from `first` up to `end` on the columns from `first` up to `edge`. */
function eliminate(a: Matrix, pivots: Int32Array, first: number, end: number, edge: number): void {
  const cols = end - first;
  if (edge === end && (cols <= panelUpTo() || cols * (a.rows - first) <= smallPanelUpTo())) {
    return eliminatePanel(a.block(first, first, a.rows - first, cols), pivots, first);
  }
  const count = edge > end ? cols : middle(cols);
  const cut = first + count;
  const [left, right] = [a.columns(first, count), a.columns(cut, edge - cut)];
  eliminate(a, pivots, first, cut, cut);
  exchangeRows(right, pivots, first, cut);
  const solved = right.block(first, 0, count);
  solveTriangular('lower', left.block(first, 0, count), solved, 'unit');
  if (cut === end) return;
  gemm(-1, left.block(cut, 0), solved, 1, right.block(cut, 0));
  eliminate(a, pivots, cut, end, edge);
  exchangeRows(left, pivots, cut, end);
}

/** a = P·L·U, with ones implied on L's diagonal. Returns 0, or the place from 1 of the first zero on U's. */
export function factorLu(a: Matrix, pivots: Int32Array): number {
  const steps = Math.min(a.rows, a.cols);
  if (steps > 0) eliminate(a, pivots, 0, steps, a.cols);
  return firstZeroPivot(a);
}

/** b ← (P·L·U)⁻¹·b. */
export function solveLu(lu: Operand, pivots: Int32Array, b: Matrix): void {
  exchangeRows(b, pivots, 0, lu.rows);
  solveTriangular('lower', lu, b, 'unit');
  solveTriangular('upper', lu, b);
}

/** b ← (P·L·U)⁻ᵀ·b. */
export function solveLuTransposed(lu: Operand, pivots: Int32Array, b: Matrix): void {
  solveTriangular('lower', lu.t, b);
  solveTriangular('upper', lu.t, b, 'unit');
  exchangeRows(b, pivots, 0, lu.rows, true);
}

export function inverseByLu(lu: Operand, pivots: Int32Array): LinearMap {
  return (x, adjoint) => (adjoint ? solveLuTransposed(lu.conj, pivots, x) : solveLu(lu, pivots, x));
}
