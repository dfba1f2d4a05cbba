// Results put together from views of what the algorithms left.
import type { Band, Operand } from '../../lib/core/matrix.js';
import { copy } from '../../lib/kernels/index.js';
import { copyPart } from '../../lib/primitives/dense/entries.js';
import { Matrix, viewOf } from '../matrix.js';

/** Rows of a transposed view that are copied together, so that their lines of cache serve many columns. */
const STRIP = 32;

/** A copy of a view, such as `viewOf(v).h` or `viewOf(u).columns(0, rank)`. */
export function copyOf(view: Operand, complex: boolean = view.width === 2): Matrix {
  const result = new Matrix(view.rows, view.cols, complex);
  place(view, result, 0, 0);
  return result;
}

/** Copies a view into `target`, with its corner at (top, left). */
export function place(view: Operand, target: Matrix, top: number, left: number): void {
  const to = viewOf(target).block(top, left, view.rows, view.cols);
  if (view.width !== to.width) {
    for (let j = 0; j < view.cols; j++) for (let i = 0; i < view.rows; i++) to.set(i, j, view.get(i, j));
  } else if (view.hasDenseColumns || view.rows <= STRIP) {
    copy(view, to);
  } else {
    for (let i = 0; i < view.rows; i += STRIP) {
      const height = Math.min(STRIP, view.rows - i);
      copy(view.block(i, 0, height), to.block(i, 0, height));
    }
  }
}

/** A copy of one part of a view, with zeros elsewhere. */
export function partOf(view: Operand, part: Band): Matrix {
  const result = new Matrix(view.rows, view.cols, view.width === 2);
  copyPart(view, viewOf(result), part);
  return result;
}

/** The matrix whose column j is column `order[j]` of the view. */
export function pickColumns(view: Operand, order: ArrayLike<number>): Matrix {
  const result = new Matrix(view.rows, order.length, view.width === 2);
  for (let first = 0, end = 1; first < order.length; first = end++) {
    while (end < order.length && order[end] === order[end - 1] + 1) end++;
    place(view.columns(order[first], end - first), result, 0, first);
  }
  return result;
}

export function pickValues(values: ArrayLike<number>, order: ArrayLike<number>): Float64Array {
  const result = new Float64Array(order.length);
  for (let j = 0; j < order.length; j++) result[j] = values[order[j]];
  return result;
}

/** `a` itself, if it is complex already. */
export const toComplex = (a: Matrix): Matrix => (a.complex ? a : copyOf(viewOf(a), true));
