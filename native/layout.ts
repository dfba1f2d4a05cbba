// Views in the BLAS's words. Each function gives 0 for a view that it has no word for.
import { Matrix, type Operand, type Width } from '../lib/core/matrix.js';
import type { Spare } from '../lib/core/spare.js';
import { copy } from '../lib/kernels/portable/vectors.js';

const LARGEST_INTEGER = 2 ** 31 - 1;

/** Whether the BLAS's integers can count the view's rows and columns. */
const fits = (a: Operand): boolean => a.rows <= LARGEST_INTEGER && a.cols <= LARGEST_INTEGER;

function leading(a: Operand, length: number, step: number, count: number, apart: number): number {
  if ((step !== a.width && length > 1) || !fits(a)) return 0;
  const ld = count > 1 ? apart / a.width : length;
  return ld >= length && ld === (ld | 0) ? ld : 0;
}

/** The leading dimension of a view that is stored by columns. */
export const byColumns = (a: Operand): number => leading(a, a.rows, a.rowStep, a.cols, a.colStep);

/** The leading dimension of the array whose transpose a view is. */
export const byRows = (a: Operand): number => leading(a, a.cols, a.colStep, a.rows, a.rowStep);

/** The increment of a vector, which may be negative. */
export function increment(x: Operand): number {
  const step = x.rows > 1 ? x.rowStep / x.width : 1;
  return step === (step | 0) && Math.abs(step) * x.rows <= LARGEST_INTEGER ? step : 0;
}

/** The `trans` that makes a view of an array, or '' if none does: nothing conjugates without transposing. */
export function transposition(a: Operand): '' | 'N' | 'T' | 'C' {
  if (a.imagSign > 0 && byColumns(a)) return 'N';
  return byRows(a) ? (a.imagSign > 0 ? 'T' : 'C') : '';
}

/** A matrix with any contents, outside the workspace, whose size algorithms state for our own kernels. */
export const spareMatrix = (spare: Spare, rows: number, cols: number, width: Width): Matrix =>
  Matrix.of(spare.doubles(rows * cols * width), rows, cols, width);

export function spareCopy(spare: Spare, a: Operand): Matrix {
  const result = spareMatrix(spare, a.rows, a.cols, a.width);
  copy(a, result);
  return result;
}
