import { STRICTLY_LOWER, UPPER } from '../../lib/core/matrix.js';
import { factorLu } from '../../lib/linear/lu.js';
import { range } from '../../lib/primitives/dense/permutations.js';
import { refuseSurplus } from '../base/arguments.js';
import { partOf } from '../base/assemble.js';
import { requireInRange } from '../base/errors.js';
import { borrowMatrix } from '../base/input.js';
import { compute } from '../base/run.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import { Matrix, viewOf } from '../matrix.js';

/** A = p·l·u, for an m×n matrix, with k = min(m, n). */
export interface Lu<Complex extends boolean = boolean> {
  /** An m×m permutation matrix. */
  p: Matrix<false>;
  /** m×k and lower triangular, with ones on its diagonal. */
  l: Matrix<Complex>;
  /** k×n and upper triangular. */
  u: Matrix<Complex>;
}

function permutation(m: number, pivots: Int32Array): Matrix<false> {
  const [order, p] = [range(m), new Matrix(m, m, false)];
  pivots.forEach((row, k) => ([order[k], order[row - 1]] = [order[row - 1], order[k]]));
  order.forEach((i, j) => (p.data[i + j * m] = 1));
  return p;
}

/**
 * The factors of Gaussian elimination with partial pivoting, A = p·l·u. To solve with them, use {@link factor}.
 *
 * @param a - A matrix of any shape. A singular one leaves a zero, or rounding error, on u's diagonal.
 * @returns `p`, `l` and `u`.
 * @throws `RangeError` if u overflows.
 * @example
 * ```js
 * import { lu } from 'lapack-ts/easy';
 *
 * const { p, l, u } = lu([[1, 3], [2, 4]]);
 * [p, l, u].map((m) => m.toArray()); // [[0, 1], [1, 0]], [[1, 0], [0.5, 1]], [[2, 4], [0, 1]]
 * ```
 */
export function lu<const A extends MatrixLike>(a: A): Lu<IsComplex<[A]>>;
export function lu(matrix: MatrixLike): Lu {
  refuseSurplus('lu', arguments, 1);
  const a = borrowMatrix('lu', 'a', matrix);
  const k = Math.min(a.rows, a.cols);
  const pivots = new Int32Array(k);
  const [l, u] = compute([a], 0, (_, factors) => {
    factorLu(factors, pivots);
    return [partOf(factors.columns(0, k), STRICTLY_LOWER), partOf(factors.block(0, 0, k), UPPER)];
  });
  // An entry that overflows reaches u, as a pivot if not otherwise.
  requireInRange('lu', 'the elimination', 'a', u.data);
  for (let j = 0; j < k; j++) viewOf(l).set(j, j, 1);
  return { p: permutation(a.rows, pivots), l, u };
}
