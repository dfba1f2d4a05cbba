// The eigenvectors of a pencil, from its Schur form and Schur vectors.
import { eigenvectorPanel } from '../core/crossovers.js';
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone } from '../primitives/dense/entries.js';
import { product } from '../primitives/dense/products.js';
import { normalize } from '../primitives/dense/scaling.js';
import { copy } from '../kernels/index.js';
import { forEachVector } from './eigenvector.js';
import { scaleRatio } from './range.js';
import { conjugate, type Eigenvalue } from './spectrum.js';
import { ShiftedForm } from './back-substitution.js';

/** Copies the Schur form S, or S and T, to scratch memory. Returns the function that shifts it by an eigenvalue. */
export function shifter(ws: Workspace, form: Operand[]): (value: Eigenvalue) => ShiftedForm {
  const copies = form.map((m) => clone(ws, m));
  const [sFactor, tFactor = 1] = copies.map((m) => normalize(m));
  const [s, t] = copies;
  return (value) => new ShiftedForm(s, t, scaleRatio(value, sFactor, tFactor));
}

/** The adjoint in reverse order, which is upper triangular again. */
export const reversedAdjoint = (m: Operand): Operand => m.h.flipRows.flipCols;

/** Overwrites the right Schur vectors z with right eigenvectors, of any length. */
export function rightEigenvectors(ws: Workspace, form: Operand[], values: Eigenvalue[], z: Matrix): void {
  ws.frame(() => {
    const shifted = shifter(ws, form);
    // Vector k needs the Schur vectors up to k only, so panels can be overwritten from the last one on.
    for (let end = z.cols, start: number; end > 0; end = start) {
      start = Math.max(0, end - eigenvectorPanel());
      if (z.width === 1 && values[start].alpha.im < 0) start--;
      ws.frame(() => {
        const panel = ws.matrix(end, end - start);
        forEachVector(panel, values.slice(start, end), (x, value, k) => shifted(value).nullVector(x, start + k));
        copy(product(ws, z.columns(0, end), panel), z.columns(start, end - start));
      });
    }
  });
}

/**
 * Overwrites the left Schur vectors q with left eigenvectors: the right ones of the adjoint. Reversing the order also
 * exchanges the two parts of a real problem's complex vector, which conjugates it, just as is needed.
 */
export function leftEigenvectors(ws: Workspace, form: Operand[], values: Eigenvalue[], q: Matrix): void {
  rightEigenvectors(ws, form.map(reversedAdjoint), values.map(conjugate).reverse(), q.flipCols);
}
