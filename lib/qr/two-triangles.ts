// The QR factorization of one upper triangle stacked on another. Reflector j touches only row j of the top one and the
// first j + 1 rows of the bottom one, which saves four fifths of the work.
import { reflectorBlock } from '../core/crossovers.js';
import { type Matrix, UPPER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { copyPart, setIdentity } from '../primitives/dense/entries.js';
import type { Reflectors } from '../primitives/householder/reflectors.js';
import { copy } from '../kernels/index.js';
import { factorQr } from './factor.js';

/**
 * [top; bottom] = [Q₁; Q₂]·R, where bottom may be cut short, and both are zero below the diagonal. Overwrites top with
 * R and bottom with Q₂, and returns Q₁ in scratch. Takes twice the size of bottom for a while.
 */
export function factorTwoTriangles(ws: Workspace, top: Matrix, bottom: Matrix): Matrix {
  const n = top.cols;
  const size = Math.min(n, reflectorBlock());
  const q1 = ws.matrix(n, n);
  ws.frame(() => {
    // Each has room above the bottom block for the rows of the top one that a panel needs.
    const q2 = ws.matrix(size + bottom.rows, n);
    const work = ws.matrix(size + bottom.rows, n);
    copy(bottom, work.block(size, 0));
    const active = (x: Matrix, first: number, count: number): Matrix =>
      x.block(size - count, first, count + Math.min(first + count, bottom.rows));
    const panels: { first: number; count: number; reflectors: Reflectors }[] = [];
    for (let first = 0; first < n; first += size) {
      const count = Math.min(size, n - first);
      const [rows, stack] = [top.block(first, first, count), active(work, first, count)];
      copy(rows, stack.block(0, 0, count));
      const reflectors = factorQr(ws, stack.columns(0, count), ws.vector(count));
      reflectors.applyAdjoint(ws, stack.columns(count));
      copyPart(stack.block(0, 0, count), rows, UPPER);
      panels.unshift({ first, count, reflectors });
    }
    for (const { first, count, reflectors } of panels) {
      const stack = active(q2, first, count);
      setIdentity(stack.block(0, 0, count));
      reflectors.apply(ws, stack);
      copy(stack.block(0, 0, count), q1.block(first, first, count));
    }
    copy(q2.block(size, 0), bottom);
  });
  return q1;
}
