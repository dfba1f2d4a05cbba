import { MODERATE, scaleSafely } from '../lib/primitives/dense/scaling.js';
import { scale } from '../lib/kernels/index.js';
import { firstLostPivot } from '../lib/linear/lost-pivot.js';
import { dgesv, zgesv } from '../routines/linear/dgesv.js';
import { requireConverged, requireSquare } from './base/errors.js';
import type { MatrixLike, VectorLike } from './base/input.js';
import { type Columns, readSystem, type RealRows, type Solution } from './base/system.js';
import { ld, type Matrix, viewOf } from './matrix.js';

/**
 * The x with a·x = b, for a square matrix, by Gaussian elimination with partial pivoting. Throws if a is singular,
 * exactly or to within rounding, and names the pivot.
 *
 * @param b - A vector, or a matrix with a right-hand side in each column.
 * @returns A `Float64Array` if b is a vector and all is real; otherwise a `Matrix`.
 * @example solve([[2, 1], [1, 3]], [3, 4]); // Float64Array [1, 1]
 */
export function solve(a: RealRows, b: ArrayLike<number>): Float64Array;
export function solve(a: MatrixLike, b: Columns): Matrix;
export function solve(a: MatrixLike, b: MatrixLike | VectorLike): Solution;
export function solve(matrix: MatrixLike, rightSides: MatrixLike | VectorLike): Solution {
  const { a, b, present } = readSystem('solve', matrix, rightSides);
  requireSquare('solve', 'a', a);
  const factor = scaleSafely(viewOf(a), MODERATE) / scaleSafely(viewOf(b), MODERATE);
  const gesv = a.complex ? zgesv : dgesv;
  const info = gesv(a.rows, b.cols, a.data, ld(a), new Int32Array(a.rows), b.data, ld(b), new Int32Array(1));
  requireConverged('solve', 'gesv', Math.min(info, 0));
  if (!a.data.every(Number.isFinite)) throw new RangeError('solve: the elimination overflows; lstsq does not');
  const pivot = firstLostPivot(viewOf(a));
  if (pivot > 0) {
    const how = pivot === info ? 'zero' : 'zero to within rounding';
    throw new RangeError(
      `solve: a is singular: pivot ${pivot} of ${a.rows} is ${how}; lstsq takes a matrix of any rank`,
    );
  }
  scale(factor, viewOf(b));
  return present(b);
}
