// The eigenvectors of a pencil, from its Schur form and Schur vectors.
import { eigenvectorPanel } from '../core/crossovers.js';
import type { Matrix, Operand } from '../core/matrix.js';
import { EPSILON } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { clone } from '../primitives/dense/entries.js';
import { product } from '../primitives/dense/products.js';
import { normalize } from '../primitives/dense/scaling.js';
import { copy } from '../kernels/index.js';
import { Eigenvector, forEachVector } from './eigenvector.js';
import { scaleRatio } from './range.js';
import { conjugate, type Eigenvalue, type Side } from './spectrum.js';
import { reversedAdjoint } from './sylvester/equations.js';
import { ShiftedForm } from './back-substitution.js';

/** Copies the Schur form S, or S and T, to scratch memory. Returns the function that shifts it by an eigenvalue. */
export function shifter(ws: Workspace, form: Operand[]): (value: Eigenvalue, errors?: number[]) => ShiftedForm {
  const copies = form.map((m) => clone(ws, m));
  const factors = copies.map((m) => normalize(m));
  const [[s, t], [sFactor, tFactor = 1]] = [copies, factors];
  const spare = ws.uncleared(s.rows, 2, s.width);
  return (value, errors) =>
    new ShiftedForm(
      s,
      t,
      spare,
      scaleRatio(value, sFactor, tFactor),
      errors?.map((error, k) => error * factors[k]),
    );
}

/** The rounding error in the column of a Schur form whose Schur vector is z, given the lengths of the matrix's columns. */
function errorOfColumn(z: Operand, lengths: Float64Array): number {
  const unit = 2 * (z.rows + 4) * EPSILON;
  let sum = 0;
  for (let i = 0; i < z.rows; i++) sum += unit * lengths[i] * z.abs(i);
  return sum;
}

/** The entries of scratch that the functions below take. */
export const eigenvectorScratch = (n: number): number => n * (3 * n + 2 * Math.min(n, eigenvectorPanel()));

/**
 * Overwrites the right Schur vectors z with right eigenvectors, of any length. With the `lengths` of the columns of each
 * matrix before its reduction, a repeated eigenvalue gets independent vectors wherever it has them.
 */
export function rightEigenvectors(
  ws: Workspace,
  form: Operand[],
  values: Eigenvalue[],
  z: Matrix,
  lengths?: Float64Array[],
): void {
  ws.frame(() => {
    const shifted = shifter(ws, form);
    // Vector k needs the Schur vectors up to k only, so panels can be overwritten from the last one on.
    for (let end = z.cols, start: number; end > 0; end = start) {
      start = Math.max(0, end - eigenvectorPanel());
      if (z.width === 1 && values[start].alpha.im < 0) start--;
      ws.frame(() => {
        const panel = ws.matrix(end, end - start);
        forEachVector(panel, values.slice(start, end), (x, value, k) => {
          const errors = lengths?.map((list) => errorOfColumn(z.col(start + k), list));
          shifted(value, errors).nullVector(x, start + k);
        });
        copy(product(ws, z.columns(0, end), panel), z.columns(start, end - start));
      });
    }
  });
}

/**
 * Overwrites the left Schur vectors q with left eigenvectors: the right ones of the adjoint. Reversing the order also
 * exchanges the two parts of a real problem's complex vector, which conjugates it, just as is needed.
 */
export function leftEigenvectors(
  ws: Workspace,
  form: Operand[],
  values: Eigenvalue[],
  q: Matrix,
  lengths?: Float64Array[],
): void {
  rightEigenvectors(ws, form.map(reversedAdjoint), values.map(conjugate).reverse(), q.flipCols, lengths);
}

/**
 * Writes the eigenvectors of a Schur form itself, of any length, to the columns of `vectors`: those of the eigenvalues
 * that are chosen, with each conjugate pair whole.
 */
export function chosenEigenvectors(
  ws: Workspace,
  form: Operand[],
  values: Eigenvalue[],
  side: Side,
  chosen: boolean[],
  vectors: Matrix,
): void {
  if (side === 'left') {
    const reversed = vectors.flipRows.flipCols;
    return chosenEigenvectors(
      ws,
      form.map(reversedAdjoint),
      values.map(conjugate).reverse(),
      'right',
      [...chosen].reverse(),
      reversed,
    );
  }
  ws.frame(() => {
    const shifted = shifter(ws, form);
    for (let k = 0, column = 0, order: number; k < values.length; k += order) {
      order = vectors.width === 1 && values[k].alpha.im !== 0 ? 2 : 1;
      if (!chosen[k]) continue;
      ws.frame(() => {
        const x = ws.matrix(values.length, order);
        shifted(values[k]).nullVector(new Eigenvector(x), k);
        copy(x, vectors.columns(column, order));
      });
      column += order;
    }
  });
}
