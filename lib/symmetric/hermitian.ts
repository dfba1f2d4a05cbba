// From one triangle of a Hermitian matrix to the whole.
import { LOWER, type Matrix, type Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone } from '../primitives/dense/entries.js';
import { copy } from '../kernels/index.js';

/** Clears what the diagonal of a Hermitian matrix holds in its imaginary parts. */
export function dropImaginaryDiagonal(a: Matrix): void {
  for (let j = 0; j < a.cols && a.width === 2; j++) a.set(j, j, a.get(j, j));
}

/** Makes a square matrix Hermitian, from its lower triangle. */
export function mirrorLower(a: Matrix): void {
  dropImaginaryDiagonal(a);
  for (let j = 0; j < a.cols; j++) copy(a.col(j, j + 1).conj, a.row(j, j + 1));
}

/** The Hermitian matrix with this lower triangle, in scratch memory. */
export function fullHermitian(ws: Workspace, lower: Operand): Matrix {
  const a = clone(ws, lower, LOWER);
  mirrorLower(a);
  return a;
}
