// Results put together from views of what the routines left.
import type { Operand } from '../../lib/core/matrix.js';
import { Matrix, viewOf } from '../matrix.js';

/** A copy of a view, such as `viewOf(v).h` or `viewOf(u).columns(0, rank)`. */
export function copyOf(view: Operand, complex: boolean = view.width === 2): Matrix {
  const result = new Matrix(view.rows, view.cols, complex);
  place(view, result, 0, 0);
  return result;
}

/** Copies a view into `target`, with its corner at (top, left). */
export function place(view: Operand, target: Matrix, top: number, left: number): void {
  const to = viewOf(target).block(top, left);
  for (let j = 0; j < view.cols && view.rows > 0; j++) {
    if (view.hasDenseColumns && view.width === to.width && view.imagSign === 1) {
      const from = view.index(0, j);
      to.data.set(view.data.subarray(from, from + view.rows * view.width), to.index(0, j));
    } else for (let i = 0; i < view.rows; i++) to.set(i, j, view.get(i, j), view.imag(i, j));
  }
}

/** The matrix whose column j is column `order[j]` of the view. */
export function pickColumns(view: Operand, order: ArrayLike<number>): Matrix {
  const result = new Matrix(view.rows, order.length, view.width === 2);
  for (let j = 0; j < order.length; j++) place(view.col(order[j]), result, 0, j);
  return result;
}

/** `a` itself, if it is complex already. */
export const toComplex = (a: Matrix): Matrix => (a.complex ? a : copyOf(viewOf(a), true));
