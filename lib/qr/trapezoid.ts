// The RZ factorization, which turns a wide upper trapezoid into a triangle: a = [R 0]·Z. Reflector j of
// Z = Z₀·Z₁·… touches only place j and the last l places, so a block of them acts on a short stack of those rows.
import { reflectorBlock } from '../core/crossovers.js';
import { LOWER, type Matrix, type Operand, STRICTLY_LOWER, UPPER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { copy } from '../kernels/index.js';
import { conjugate, copyPart, setZero } from '../primitives/dense/entries.js';
import { Reflectors } from '../primitives/householder/reflectors.js';
import { factorQr } from './factor.js';

/** Overwrites the triangle of a with R, and row j of its last columns with reflector j. Takes their size in scratch. */
export function factorRz(ws: Workspace, a: Matrix, tau: Matrix): void {
  const m = a.rows;
  if (m === a.cols) return setZero(tau);
  // With the last row first, this is the QR factorization of an upper triangle on top of a dense block.
  const [top, tail] = [a.columns(0, m).flipRows.flipCols.t, a.columns(m).flipRows.t];
  const size = Math.min(m, reflectorBlock());
  ws.frame(() => {
    const work = ws.matrix(size + tail.rows, m);
    copy(tail.conj, work.block(size, 0));
    for (let first = 0; first < m; first += size) {
      const count = Math.min(size, m - first);
      const [rows, stack] = [top.block(first, first, count), work.block(size - count, first)];
      const head = stack.block(0, 0, count);
      copyPart(rows.conj, head, UPPER);
      setZero(head, STRICTLY_LOWER);
      factorQr(ws, stack.columns(0, count), tau.flipRows.col(0, first, count)).applyAdjoint(ws, stack.columns(count));
      copyPart(head.h, rows.t, LOWER);
    }
    copy(work.block(size, 0), tail);
  });
  conjugate(tau);
}

/** c ← Z·c or Zᴴ·c, where column j of `tails` ends reflector j. Takes the size of c's last rows in scratch. */
export function multiplyByZ(ws: Workspace, tails: Operand, tau: Operand, adjoint: boolean, c: Matrix): void {
  const size = Math.min(tau.rows, reflectorBlock());
  if (size === 0) return;
  ws.frame(() => {
    const [vectors, work] = [ws.matrix(size + tails.rows, size), ws.uncleared(size + tails.rows, c.cols)];
    const last = c.block(c.rows - tails.rows, 0);
    copy(last, work.block(size, 0));
    const blocks = Math.ceil(tau.rows / size);
    for (let step = 0; step < blocks; step++) {
      const first = size * (adjoint ? step : blocks - 1 - step);
      const count = Math.min(size, tau.rows - first);
      const [rows, head] = [c.block(first, 0, count), work.block(size - count, 0, count)];
      copy(tails.columns(first, count), vectors.block(size, 0, tails.rows, count));
      copy(rows, head);
      const block = new Reflectors(vectors.block(size - count, 0), tau.col(0, first, count));
      block.multiply(ws, 'left', adjoint, work.block(size - count, 0));
      copy(head, rows);
    }
    copy(work.block(size, 0), last);
  });
}
