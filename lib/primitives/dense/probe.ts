// Numbers without a pattern, for tests that must not be blind to one. They are the same in every run.
import type { Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';

/** The k-th of a sequence of numbers whose sizes lie between 1/2 and 1. */
export function scatter(k: number): number {
  let bits = Math.imul(k + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return Math.sign(bits || 1) / 2 + bits / 2 ** 32;
}

/** A matrix of such numbers. */
export function probe(ws: Workspace, rows: number, cols: number = 1): Matrix {
  const x = ws.matrix(rows, cols);
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) x.set(i, j, scatter(i + j * rows));
  return x;
}
