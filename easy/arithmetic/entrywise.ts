// Operations that touch each entry once. They run where the data lies, since a copy would cost as much again.
import { Complex } from '../../lib/core/scalars.js';
import { scale as scaleInPlace } from '../../lib/kernels/index.js';
import { refuseSurplus } from '../base/arguments.js';
import { copyOf, toComplex } from '../base/assemble.js';
import { readScalar } from '../base/entries.js';
import { requireInRange } from '../base/errors.js';
import { borrowColumns, inOneField, readColumns } from '../base/input.js';
import { inForm, type InFormOf, type Solution } from '../base/system.js';
import type { Entry, IsComplex, MatrixLike, VectorLike } from '../base/input-types.js';
import { Matrix, viewOf } from '../matrix.js';

type Given = MatrixLike | VectorLike;

/** A `Float64Array` if both are real flat lists; otherwise a `Matrix`. */
export type InFormOfBoth<A, B> =
  InFormOf<A, [A, B]> extends Matrix
    ? Matrix<IsComplex<[A, B]>>
    : InFormOf<B, [A, B]> | Extract<InFormOf<A, [A, B]>, Matrix>;

function combine(caller: string, first: Given, second: Given, sign: number): Solution {
  const [left, right] = [borrowColumns(caller, 'a', first), borrowColumns(caller, 'b', second)];
  const [a, b] = inOneField(left.matrix, right.matrix);
  if (a.rows !== b.rows || a.cols !== b.cols) {
    throw new RangeError(
      `${caller}: a is ${a.rows}×${a.cols} and b is ${b.rows}×${b.cols}, but they must have one size`,
    );
  }
  const result = new Matrix(a.rows, a.cols, a.complex);
  const [x, y, z] = [a.data, b.data, result.data];
  for (let at = 0; at < z.length; at++) z[at] = x[at] + sign * y[at];
  requireInRange(caller, 'the result', 'a and b', z);
  return inForm(result, left.isVector && right.isVector);
}

/**
 * The sum A + B.
 *
 * @param a - A matrix or a vector.
 * @param b - One of the same size.
 * @returns A `Float64Array` if both are real flat lists; otherwise a `Matrix`.
 * @throws `RangeError` if the sizes differ, or an entry overflows.
 * @example
 * ```js
 * import { add, eye } from 'lapack-ts/easy';
 *
 * add([[1, 2], [3, 4]], eye(2)).toArray(); // [[2, 2], [3, 5]]
 * ```
 */
export function add<const A extends Given, const B extends Given>(a: A, b: B): InFormOfBoth<A, B>;
export function add(a: Given, b: Given): Solution {
  refuseSurplus('add', arguments, 2);
  return combine('add', a, b, 1);
}

/**
 * The difference A − B.
 *
 * @param a - A matrix or a vector.
 * @param b - One of the same size.
 * @returns A `Float64Array` if both are real flat lists; otherwise a `Matrix`.
 * @throws `RangeError` if the sizes differ, or an entry overflows.
 * @example
 * ```js
 * import { subtract } from 'lapack-ts/easy';
 *
 * subtract([3, 4], [1, 1]); // Float64Array [2, 3]
 * ```
 */
export function subtract<const A extends Given, const B extends Given>(a: A, b: B): InFormOfBoth<A, B>;
export function subtract(a: Given, b: Given): Solution {
  refuseSurplus('subtract', arguments, 2);
  return combine('subtract', a, b, -1);
}

/** The form that stands for a scalar where types are asked whether a problem is complex. */
type AsEntry<Factor> = readonly [readonly [Factor]];

/**
 * A multiple of a matrix.
 *
 * @param a - A matrix or a vector.
 * @param factor - A number, or a complex one as `[re, im]` or `{re, im}`.
 * @returns A `Float64Array` if a is a flat list and all is real; otherwise a `Matrix`.
 * @throws `TypeError` if `factor` is no number; `RangeError` if it is not finite, or an entry overflows.
 * @example
 * ```js
 * import { scale } from 'lapack-ts/easy';
 *
 * scale([[1, 2]], 3).toArray(); // [[3, 6]]
 * scale([[1, 2]], [0, 1]).toArray(); // [[[0, 1], [0, 2]]], which is i times the row
 * ```
 */
export function scale<const A extends Given, const F extends Entry>(a: A, factor: F): InFormOf<A, [A, AsEntry<F>]>;
export function scale(a: Given, factor: Entry): Solution {
  refuseSurplus('scale', arguments, 2);
  const { matrix, isVector } = readColumns('scale', 'a', a);
  const [re, im] = readScalar('scale', 'factor', factor);
  const result = im === undefined ? matrix : toComplex(matrix);
  scaleInPlace(im === undefined ? re : new Complex(re, im), viewOf(result));
  requireInRange('scale', 'the result', 'a', result.data);
  return inForm(result, isVector);
}

/**
 * The transpose, without conjugation.
 *
 * @param a - An m×n matrix, or a vector, which counts as a column.
 * @returns The n×m matrix Aᵀ.
 * @throws `TypeError` or `RangeError` if a is no matrix of finite numbers.
 * @example
 * ```js
 * import { transpose } from 'lapack-ts/easy';
 *
 * transpose([[1, 2, 3]]).toArray(); // [[1], [2], [3]]
 * ```
 */
export function transpose<const A extends Given>(a: A): Matrix<IsComplex<[A]>>;
export function transpose(a: Given): Matrix {
  refuseSurplus('transpose', arguments, 1);
  return copyOf(viewOf(borrowColumns('transpose', 'a', a).matrix).t);
}

/**
 * The conjugate transpose.
 *
 * @param a - An m×n matrix, or a vector, which counts as a column.
 * @returns The n×m matrix Aᴴ.
 * @throws `TypeError` or `RangeError` if a is no matrix of finite numbers.
 * @example
 * ```js
 * import { adjoint } from 'lapack-ts/easy';
 *
 * adjoint([[[1, 2], [3, 4]]]).toArray(); // [[[1, -2]], [[3, -4]]]
 * ```
 */
export function adjoint<const A extends Given>(a: A): Matrix<IsComplex<[A]>>;
export function adjoint(a: Given): Matrix {
  refuseSurplus('adjoint', arguments, 1);
  return copyOf(viewOf(borrowColumns('adjoint', 'a', a).matrix).h);
}

/**
 * The Kronecker product, whose block (i, j) is aᵢⱼ·B.
 *
 * @param a - An m×n matrix, or a vector.
 * @param b - A p×q matrix, or a vector.
 * @returns An mp×nq `Matrix`, or a `Float64Array` if both are real flat lists.
 * @throws `RangeError` if an entry overflows.
 * @example
 * ```js
 * import { eye, kron } from 'lapack-ts/easy';
 *
 * kron(eye(2), [[1, 2]]).toArray(); // [[1, 2, 0, 0], [0, 0, 1, 2]]
 * ```
 */
export function kron<const A extends Given, const B extends Given>(a: A, b: B): InFormOfBoth<A, B>;
export function kron(first: Given, second: Given): Solution {
  refuseSurplus('kron', arguments, 2);
  const [left, right] = [borrowColumns('kron', 'a', first), borrowColumns('kron', 'b', second)];
  const [a, b] = inOneField(left.matrix, right.matrix);
  const result = new Matrix(a.rows * b.rows, a.cols * b.cols, a.complex);
  const [x, y, z, width] = [a.data, b.data, result.data, a.complex ? 2 : 1];
  const [aStep, bStep] = [a.rows * width, b.rows * width];
  for (let j = 0, at = 0; j < result.cols; j++) {
    const [aTop, bTop] = [Math.floor(j / b.cols) * aStep, (j % b.cols) * bStep];
    for (let p = aTop; p < aTop + aStep; p += width) {
      for (let q = bTop; q < bTop + bStep; q += width, at += width) {
        z[at] = width === 1 ? x[p] * y[q] : x[p] * y[q] - x[p + 1] * y[q + 1];
        if (width === 2) z[at + 1] = x[p] * y[q + 1] + x[p + 1] * y[q];
      }
    }
  }
  requireInRange('kron', 'the product', 'a or b', z);
  return inForm(result, left.isVector && right.isVector);
}
