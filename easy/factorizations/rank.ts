// What follows from the SVD once its small values count as zero.
import type { Precision } from '../../lib/core/precision.js';
import { scale } from '../../lib/kernels/index.js';
import { normalize } from '../../lib/primitives/dense/scaling.js';
import { readOptions } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { completeBasis } from '../base/basis.js';
import { firstNotFinite } from '../base/errors.js';
import { readMatrix } from '../base/input.js';
import { TOLERANCE } from '../base/options.js';
import { product } from '../base/product.js';
import { precisionOf } from '../base/single.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import { type Matrix, viewOf } from '../matrix.js';
import { thinSvd } from '../singular/svd.js';

export interface RankOptions {
  /**
   * A singular value counts as zero if it is at most this times the largest. The default is max(m, n)·ε, where ε is 2⁻⁵²,
   * or 2⁻²³ for input in single precision.
   */
  tolerance?: number;
}

export const defaultTolerance = (a: Matrix, { epsilon }: Precision): number =>
  // Millions of rows would otherwise count every value of single-precision data as zero.
  Math.min(Math.max(a.rows, a.cols) * epsilon, Math.sqrt(epsilon));

/** The SVD of `factor`·A, whose values cannot overflow, and how many of them count. */
function truncatedSvd(caller: string, args: IArguments, a: MatrixLike, options: RankOptions | undefined) {
  const given = readOptions(caller, args, 1, options, { tolerance: TOLERANCE });
  const matrix = readMatrix(caller, 'a', a);
  const { tolerance = defaultTolerance(matrix, precisionOf(a)) } = given;
  const factor = normalize(viewOf(matrix));
  const { s, u, v } = thinSvd(caller, matrix, caller !== 'rank');
  return { s, u, v, factor, rank: s.filter((value) => value > tolerance * s[0]).length };
}

/**
 * The numerical rank.
 *
 * @param a - A matrix of any shape.
 * @param options - `tolerance` is relative to the largest singular value.
 * @returns How many singular values lie above the tolerance.
 * @throws `TypeError` or `RangeError` if a is no matrix of finite numbers.
 * @example
 * ```js
 * import { rank } from 'lapack-ts/easy';
 *
 * rank([[1, 2, 3], [4, 5, 6], [7, 8, 9]]); // 2
 * rank([[1, 0], [0, 1e-6]], { tolerance: 1e-3 }); // 1
 * ```
 */
export function rank(a: MatrixLike, options?: RankOptions): number {
  return truncatedSvd('rank', arguments, a, options).rank;
}

/**
 * An orthonormal basis of the space that the columns span.
 *
 * @param a - An m×n matrix.
 * @param options - `tolerance` decides the rank, as for {@link rank}.
 * @returns An m×rank matrix: the left singular vectors whose values count.
 * @throws `TypeError` or `RangeError` if a is no matrix of finite numbers.
 * @example
 * ```js
 * import { orth } from 'lapack-ts/easy';
 *
 * orth([[3, 6], [4, 8]]).toArray(); // about ±[[0.6], [0.8]]
 * ```
 */
export function orth<const A extends MatrixLike>(a: A, options?: RankOptions): Matrix<IsComplex<[A]>>;
export function orth(a: MatrixLike, options?: RankOptions): Matrix {
  const { u, rank } = truncatedSvd('orth', arguments, a, options);
  return copyOf(u.columns(0, rank));
}

/**
 * An orthonormal basis of the x with A·x = 0.
 *
 * @param a - An m×n matrix.
 * @param options - `tolerance` decides the rank, as for {@link rank}.
 * @returns An n×(n − rank) matrix.
 * @throws `TypeError` or `RangeError` if a is no matrix of finite numbers.
 * @example
 * ```js
 * import { nullSpace } from 'lapack-ts/easy';
 *
 * nullSpace([[3, 4]]).toArray(); // about ±[[-0.8], [0.6]]
 * ```
 */
export function nullSpace<const A extends MatrixLike>(a: A, options?: RankOptions): Matrix<IsComplex<[A]>>;
export function nullSpace(a: MatrixLike, options?: RankOptions): Matrix {
  const { v, rank } = truncatedSvd('nullSpace', arguments, a, options);
  return copyOf(viewOf(completeBasis(v, v.rows)).columns(rank));
}

/**
 * The Moore–Penrose pseudoinverse.
 *
 * @param a - An m×n matrix of any rank.
 * @param options - `tolerance` decides the rank, as for {@link rank}.
 * @returns An n×m matrix.
 * @throws `RangeError` if the result overflows.
 * @example
 * ```js
 * import { pinv } from 'lapack-ts/easy';
 *
 * pinv([[3, 4]]).toArray(); // about [[0.12], [0.16]]
 * ```
 */
export function pinv<const A extends MatrixLike>(a: A, options?: RankOptions): Matrix<IsComplex<[A]>>;
export function pinv(a: MatrixLike, options?: RankOptions): Matrix {
  const { s, u, v, factor, rank } = truncatedSvd('pinv', arguments, a, options);
  const divided = viewOf(copyOf(v.columns(0, rank)));
  for (let j = 0; j < rank; j++) scale(1 / s[j], divided.col(j));
  const inverse = product(divided, u.columns(0, rank).h);
  scale(factor, viewOf(inverse));
  if (firstNotFinite(inverse.data) < 0) return inverse;
  throw new RangeError(`pinv: the result overflows, as a has a singular value of ${s[rank - 1] / factor}`);
}
