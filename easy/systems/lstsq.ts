import { copy } from '../../lib/kernels/index.js';
import { minimumNormScratch, solveMinimumNorm } from '../../lib/least-squares/minimum-norm.js';
import { readOptions } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { requireConverged } from '../base/errors.js';
import { TOLERANCE } from '../base/options.js';
import { compute } from '../base/run.js';
import { precisionOf } from '../base/single.js';
import { borrowSystem, type InFormOf, present, type Solution } from '../base/system.js';
import type { MatrixLike, RealForm, RealVector, VectorLike } from '../base/input-types.js';
import { defaultTolerance, type RankOptions } from '../factorizations/rank.js';

/**
 * The x that minimizes ‖b − a·x‖₂, and of several such the shortest. It is `pinv(a)` times b.
 *
 * @param a - An m×n matrix of any rank.
 * @param b - A vector, or a matrix with a right-hand side in each column.
 * @param options - Singular values up to `tolerance` times the largest count as zero.
 * @returns A `Float64Array` if b is a vector and all is real; otherwise a `Matrix`.
 * @throws `RangeError` if the sizes do not match, or the solution overflows.
 * @example
 * ```js
 * import { lstsq } from 'lapack-ts/easy';
 *
 * lstsq([[1, 0], [1, 1], [1, 2]], [1, 3, 5]); // about [1, 2], the line 1 + 2t
 * ```
 */
export function lstsq(a: MatrixLike & RealForm, b: RealVector, options?: RankOptions): Float64Array;
export function lstsq<const A extends MatrixLike, const B extends MatrixLike | VectorLike>(
  a: A,
  b: B,
  options?: RankOptions,
): InFormOf<B, [A, B]>;
export function lstsq(matrix: MatrixLike, rightSides: MatrixLike | VectorLike, options?: RankOptions): Solution {
  const given = readOptions('lstsq', arguments, 2, options, { tolerance: TOLERANCE });
  const { a, b, isVector } = borrowSystem('lstsq', matrix, rightSides);
  const { tolerance = defaultTolerance(a, precisionOf(matrix)) } = given;
  const { rows: m, cols: n } = a;
  const scratch = Math.max(m, n) * b.cols + minimumNormScratch(m, n, b.cols, a.complex ? 2 : 1);
  const solution = compute([a, b], scratch, (ws, a, b) => {
    const x = m >= n ? b : ws.matrix(n, b.cols);
    if (x !== b) copy(b, x.block(0, 0, m));
    const { unconverged } = solveMinimumNorm(ws, a, x, new Float64Array(Math.min(m, n)), tolerance);
    requireConverged('lstsq', 'the SVD', unconverged);
    return copyOf(x.block(0, 0, n));
  });
  return present('lstsq', solution, isVector);
}
