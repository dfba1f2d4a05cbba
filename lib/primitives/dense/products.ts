import { slabSize } from '../../core/crossovers.js';
import type { Matrix, Operand } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { gemm } from '../../kernels/index.js';
import { clone, withDenseColumns } from './entries.js';

/** a·b, in scratch memory. */
export function product(ws: Workspace, a: Operand, b: Operand): Matrix {
  const result = ws.uncleared(a.rows, b.cols, a.width);
  gemm(1, a, b, 0, result);
  return result;
}

/** a ← a·b for a square b, which may be real where a is complex. It takes up to a's size in scratch. */
export function multiplyRight(ws: Workspace, a: Matrix, b: Operand): void {
  for (let top = 0; top < a.rows; top += slabSize()) {
    const slab = a.block(top, 0, Math.min(slabSize(), a.rows - top));
    ws.frame(() => {
      const old = clone(ws, slab);
      if (b.width === a.width) gemm(1, old, b, 0, slab);
      else withDenseColumns(ws, slab, (dense) => gemm(1, old.asReal, b, 0, dense.asReal));
    });
  }
}

/** a ← b·a for a square b, likewise. */
export function multiplyLeft(ws: Workspace, b: Operand, a: Matrix): void {
  for (let left = 0; left < a.cols; left += slabSize()) {
    const slab = a.columns(left, Math.min(slabSize(), a.cols - left));
    ws.frame(() => gemm(1, b, clone(ws, slab), 0, slab));
  }
}
