import { copy } from '../../lib/kernels/index.js';
import { refuseSurplus } from '../base/arguments.js';
import { requireWhole } from '../base/errors.js';
import { borrowColumns } from '../base/input.js';
import type { IsComplex, MatrixLike, VectorLike } from '../base/input-types.js';
import { Matrix, viewOf } from '../matrix.js';

/**
 * The identity matrix.
 *
 * @param n - Its order.
 * @returns A real n×n matrix.
 * @throws `RangeError` if n is not a whole number from 0 up.
 * @example
 * ```js
 * import { eye } from 'lapack-ts/easy';
 *
 * eye(2).toArray(); // [[1, 0], [0, 1]]
 * ```
 */
export function eye(n: number): Matrix<false> {
  refuseSurplus('eye', arguments, 1);
  requireWhole('eye', 'n', n);
  const identity = new Matrix(n, n, false);
  for (let j = 0; j < n; j++) identity.data[j * (n + 1)] = 1;
  return identity;
}

/**
 * A matrix of zeros. Its `data` may be written.
 *
 * @param m - The number of rows.
 * @param n - The number of columns.
 * @returns A real m×n matrix.
 * @throws `RangeError` if m or n is not a whole number from 0 up.
 * @example
 * ```js
 * import { zeros } from 'lapack-ts/easy';
 *
 * zeros(1, 3).toArray(); // [[0, 0, 0]]
 * ```
 */
export function zeros(m: number, n: number): Matrix<false> {
  refuseSurplus('zeros', arguments, 2);
  requireWhole('zeros', 'm', m);
  requireWhole('zeros', 'n', n);
  return new Matrix(m, n, false);
}

/**
 * The square matrix with a given diagonal.
 *
 * @param values - A flat list, with complex entries as `{re, im}`; or a matrix of one column, as `eig` gives its values.
 * @returns A matrix that is zero off its diagonal.
 * @throws `TypeError` if `values` has more than one column.
 * @example
 * ```js
 * import { diag, matmul, svd } from 'lapack-ts/easy';
 *
 * const { u, s, vt } = svd([[3, 0], [4, 5]]);
 * matmul(u, diag(s), vt).toArray(); // about [[3, 0], [4, 5]]
 * ```
 */
export function diag<const V extends VectorLike | MatrixLike>(values: V): Matrix<IsComplex<[V]>>;
export function diag(values: VectorLike | MatrixLike): Matrix {
  refuseSurplus('diag', arguments, 1);
  const { matrix: column } = borrowColumns('diag', 'values', values);
  if (column.cols !== 1) {
    throw new TypeError(
      `diag: values is ${column.rows}×${column.cols}, but must be a flat list or one column; write a complex value as {re, im}`,
    );
  }
  const result = new Matrix(column.rows, column.rows, column.complex);
  copy(viewOf(column), viewOf(result).diagonal());
  return result;
}
