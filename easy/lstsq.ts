import { EPSILON } from '../lib/core/scalars.js';
import { dgelsd, zgelsd } from '../routines/orthogonal/dgelsd.js';
import { copyOf, place } from './base/assemble.js';
import { requireConverged } from './base/errors.js';
import type { MatrixLike, VectorLike } from './base/input.js';
import { checkOptions, TOLERANCE } from './base/options.js';
import { type Columns, readSystem, type RealRows, type Solution } from './base/system.js';
import { withWork } from './base/work.js';
import { ld, Matrix, viewOf } from './matrix.js';
import type { RankOptions } from './rank.js';

/**
 * The x that makes ‖b − a·x‖₂ least, and of several such the shortest, for an m×n matrix of any rank. Singular values
 * up to `tolerance` times the largest count as zero, as in `pinv`.
 *
 * @param b - A vector, or a matrix with a right-hand side in each column.
 * @returns A `Float64Array` if b is a vector and all is real; otherwise a `Matrix`.
 * @example lstsq([[1, 0], [1, 1], [1, 2]], [1, 3, 5]); // about [1, 2], the line 1 + 2t
 */
export function lstsq(a: RealRows, b: ArrayLike<number>, options?: RankOptions): Float64Array;
export function lstsq(a: MatrixLike, b: Columns, options?: RankOptions): Matrix;
export function lstsq(a: MatrixLike, b: MatrixLike | VectorLike, options?: RankOptions): Solution;
export function lstsq(matrix: MatrixLike, rightSides: MatrixLike | VectorLike, options: RankOptions = {}): Solution {
  checkOptions('lstsq', options, { tolerance: TOLERANCE });
  const { a, b, present } = readSystem('lstsq', matrix, rightSides);
  const { rows: m, cols: n, complex } = a;
  const x = new Matrix(Math.max(m, n), b.cols, complex);
  place(viewOf(b), x, 0, 0);
  const [values, rank] = [new Float64Array(Math.min(m, n)), new Int32Array(1)];
  // The routine would replace an `rcond` of 0, or of 1 and more, by its default.
  const rcond = Math.max(Number.MIN_VALUE, options.tolerance ?? x.rows * EPSILON);
  if (rcond >= 1) return present(new Matrix(n, b.cols, complex));
  const problem = [m, n, b.cols, a.data, ld(a), x.data, ld(x), values, rcond, rank] as const;
  const info = withWork(complex, (w) =>
    complex
      ? zgelsd(...problem, w.work, w.lwork, w.rwork, w.iwork, w.info)
      : dgelsd(...problem, w.work, w.lwork, w.iwork, w.info),
  );
  requireConverged('lstsq', 'the SVD', info);
  return present(copyOf(viewOf(x).block(0, 0, n)));
}
