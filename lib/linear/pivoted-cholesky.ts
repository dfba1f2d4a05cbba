// The Cholesky factorization with complete pivoting, which reveals the rank of a semidefinite matrix, in the blocked form
// of Hammarling, Higham and Lucas: within a panel only the diagonal is kept up to date.
import { crossover } from '../core/crossovers.js';
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { gemm, scale } from '../kernels/index.js';
import { conjugate } from '../primitives/dense/entries.js';
import { swap } from '../primitives/dense/permutations.js';
import { addToLower } from '../primitives/triangular/multiply.js';

const pivotedPanel = crossover(48, 3);

/** Exchanges rows and columns k < p of a Hermitian matrix, in its strict lower triangle. */
function exchange(a: Matrix, k: number, p: number): void {
  swap(a.row(k, 0, k), a.row(p, 0, k));
  swap(a.col(k, p + 1), a.col(p, p + 1));
  swap(a.col(k, k + 1, p - k - 1), a.row(p, k + 1, p - k - 1));
  conjugate(a.col(k, k + 1, p - k));
  conjugate(a.row(p, k + 1, p - k - 1));
}

/**
 * Pᵀ·a·P = L·Lᴴ within the lower triangle, until no pivot is above `tolerance`; a negative one means n·u times the first
 * pivot. Returns the rank, and of L only that many columns. `order` gets a's columns as they were taken, from 0.
 */
export function factorPivotedCholesky(ws: Workspace, a: Matrix, order: Int32Array, tolerance: number): number {
  const n = a.rows;
  return ws.frame(() => {
    // Small terms are summed before they meet the diagonal, which keeps the rounding noise under the tolerance.
    const [diagonal, taken] = [ws.reals(n), ws.reals(n)];
    for (let i = 0; i < n; i++) [order[i], diagonal[i]] = [i, a.get(i, i)];
    if (tolerance < 0) tolerance = n * ws.precision.roundoff * diagonal.reduce((x, y) => Math.max(x, y), 0);
    for (let k = 0, first = 0; k < n; k++) {
      if (k === first + pivotedPanel()) {
        const panel = a.block(k, first, n - k, k - first);
        addToLower(ws, -1, panel, panel.h, a.block(k, k));
        for (let i = k; i < n; i++) [diagonal[i], taken[i]] = [diagonal[i] - taken[i], 0];
        first = k;
      }
      let p = k;
      for (let i = k + 1; i < n; i++) if (diagonal[i] - taken[i] > diagonal[p] - taken[p]) p = i;
      const pivot = diagonal[p] - taken[p];
      a.set(k, k, pivot > tolerance ? Math.sqrt(pivot) : pivot);
      if (!(pivot > tolerance)) return k;
      if (p !== k) exchange(a, k, p);
      [order[k], order[p], diagonal[p], taken[p]] = [order[p], order[k], diagonal[k], taken[k]];
      const column = a.col(k, k + 1);
      gemm(-1, a.block(k + 1, first, n - k - 1, k - first), a.row(k, first, k - first).conj, 1, column);
      scale(1 / a.get(k, k), column);
      for (let i = k + 1; i < n; i++) taken[i] += a.get(i, k) ** 2 + a.imag(i, k) ** 2;
    }
    return n;
  });
}
