import { simdFrom } from '../../lib/core/crossovers.js';
import type { Operand } from '../../lib/core/matrix.js';
import { footprint } from '../../lib/core/workspace.js';
import { clone } from '../../lib/dense/entries.js';
import { lastRun, withWorkspace } from '../../lib/kernels/execution.js';
import { gemm } from '../../lib/kernels/index.js';
import type { Matrix } from '../matrix.js';
import { copyOf } from './assemble.js';

/** a·b on the routines' kernels, for views that are both real or both complex. */
export function product(a: Operand, b: Operand): Matrix {
  const { rows, cols: depth, width } = a;
  const doubles = footprint(rows, depth, width) + footprint(depth, b.cols, width) + footprint(rows, b.cols, width);
  // A small product stays on the kernels of the routine before it, so that `lastRun` still tells of that routine.
  const operands = lastRun().kernels === 'simd' ? simdFrom() : 0;
  return withWorkspace(width, Math.max(operands, doubles), doubles, (ws) => {
    const c = ws.matrix(rows, b.cols);
    gemm(1, clone(ws, a), clone(ws, b), 0, c);
    return copyOf(c);
  });
}
