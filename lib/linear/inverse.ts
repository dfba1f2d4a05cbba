// Inverses from factorizations, by the methods that Du Croz and Higham analyse.
import { crossover } from '../core/crossovers.js';
import { type Matrix, STRICTLY_LOWER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { gemm } from '../kernels/index.js';
import { clone, setZero } from '../primitives/dense/entries.js';
import { permuteColumns, range } from '../primitives/dense/permutations.js';
import { middle } from '../primitives/triangular/halves.js';
import { invertTriangular } from '../primitives/triangular/invert.js';
import { addToLower, multiplyTriangular } from '../primitives/triangular/multiply.js';
import { solveTriangular } from '../primitives/triangular/solve.js';

/** Columns of L that are set aside at a time, to make room for the inverse. */
const inversePanel = crossover(128, 3);

/** The entries that `invertLu` and `invertCholesky` hold in scratch. */
export const inverseScratch = (n: number): number => n * Math.min(n, inversePanel());

/** lu ← (P·L·U)⁻¹, for a U with no zero on its diagonal. It solves X·L = U⁻¹, which makes X·A − I small. */
export function invertLu(ws: Workspace, lu: Matrix, pivots: Int32Array): void {
  const n = lu.rows;
  invertTriangular(ws, 'upper', lu);
  for (let end = n; end > 0; end -= inversePanel()) {
    const count = Math.min(inversePanel(), end);
    const x = lu.columns(end - count, count);
    ws.frame(() => {
      const l = clone(ws, x.block(end - count, 0));
      setZero(x.block(end - count, 0), STRICTLY_LOWER);
      gemm(-1, lu.columns(end), l.block(count, 0), 1, x);
      solveTriangular('upper', l.block(0, 0, count).t, x.t, 'unit');
    });
  }
  const order = range(n);
  for (let k = n - 1; k >= 0; k--) [order[k], order[pivots[k] - 1]] = [order[pivots[k] - 1], order[k]];
  permuteColumns(ws, lu, order);
}

/** l ← the lower triangle of Lᴴ·L. */
function multiplyByAdjoint(ws: Workspace, l: Matrix): void {
  if (l.rows <= 1) {
    if (l.rows === 1) l.set(0, 0, l.abs(0) ** 2);
    return;
  }
  const cut = middle(l.rows);
  const [head, below, tail] = [l.block(0, 0, cut, cut), l.block(cut, 0, l.rows - cut, cut), l.block(cut, cut)];
  multiplyByAdjoint(ws, head);
  addToLower(ws, 1, below.h, below, head);
  multiplyTriangular(ws, 'upper', tail.h, below);
  multiplyByAdjoint(ws, tail);
}

/** l ← the lower triangle of (L·Lᴴ)⁻¹, for an L with no zero on its diagonal. */
export function invertCholesky(ws: Workspace, l: Matrix): void {
  invertTriangular(ws, 'lower', l);
  multiplyByAdjoint(ws, l);
  for (let i = 0; i < l.rows; i++) l.set(i, i, l.get(i, i));
}
