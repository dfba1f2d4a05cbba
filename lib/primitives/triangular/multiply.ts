import { fullSquareUpTo } from '../../core/crossovers.js';
import { LOWER, type Matrix, type Operand, UPPER } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { clone, copyPart } from '../dense/entries.js';
import { gemm } from '../../kernels/index.js';
import { type Diagonal, halves, middle, type Triangle } from './halves.js';

/** b ← t·b, for a square t. For b·t, pass both transposes and name the other triangle. */
export function multiplyTriangular(
  ws: Workspace,
  triangle: Triangle,
  t: Operand,
  b: Matrix,
  diagonal: Diagonal = 'stored',
): void {
  if (t.rows <= fullSquareUpTo()) {
    return ws.frame(() => {
      const square = clone(ws, t, triangle === 'lower' ? LOWER : UPPER);
      for (let i = 0; i < t.rows && diagonal === 'unit'; i++) square.set(i, i, 1);
      gemm(1, square, clone(ws, b), 0, b);
    });
  }
  const { t1, t2, coupling, b1, b2 } = halves(triangle, t, b);
  multiplyTriangular(ws, triangle, t2, b2, diagonal);
  gemm(1, coupling, b1, 1, b2);
  multiplyTriangular(ws, triangle, t1, b1, diagonal);
}

/** Adds α·a·b to the lower triangle of a square c, for half the work of `gemm`, and leaves the rest alone. */
export function addToLower(ws: Workspace, alpha: number, a: Operand, b: Operand, c: Matrix): void {
  if (c.rows <= fullSquareUpTo()) {
    return ws.frame(() => {
      const square = clone(ws, c, LOWER);
      gemm(alpha, a, b, 1, square);
      copyPart(square, c, LOWER);
    });
  }
  const cut = middle(c.rows);
  addToLower(ws, alpha, a.block(0, 0, cut), b.columns(0, cut), c.block(0, 0, cut, cut));
  gemm(alpha, a.block(cut, 0), b.columns(0, cut), 1, c.block(cut, 0, c.rows - cut, cut));
  addToLower(ws, alpha, a.block(cut, 0), b.columns(cut), c.block(cut, cut));
}
