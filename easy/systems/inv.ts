import { factorGuarded, guardedScratch, invertGuarded } from '../../lib/linear/guarded/factorization.js';
import { refuseSurplus } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { firstNotFinite } from '../base/errors.js';
import { borrowSquare } from '../base/input.js';
import { compute } from '../base/run.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import { type Matrix, viewOf } from '../matrix.js';
import { noDigitLeft, requireRegular } from './guard.js';

/**
 * The inverse. To multiply by it, {@link solve} is faster and more accurate.
 *
 * @param a - A square matrix.
 * @returns A⁻¹.
 * @throws `RangeError` if a is singular, exactly or to within rounding as {@link solve} judges it, or if the inverse
 *   overflows.
 * @example
 * ```js
 * import { inv } from 'lapack-ts/easy';
 *
 * inv([[2, 1], [1, 1]]).toArray(); // [[1, -1], [-1, 2]]
 * ```
 */
export function inv<const A extends MatrixLike>(a: A): Matrix<IsComplex<[A]>>;
export function inv(matrix: MatrixLike): Matrix {
  refuseSurplus('inv', arguments, 1);
  const a = borrowSquare('inv', 'a', matrix);
  const inverse = compute([a], guardedScratch(a.rows), (ws, factors) => {
    const guarded = factorGuarded(ws, viewOf(a), factors);
    requireRegular('inv', factors, guarded);
    const x = invertGuarded(ws, viewOf(a), factors, guarded);
    if (!x) throw noDigitLeft('inv');
    return copyOf(x);
  });
  if (firstNotFinite(inverse.data) >= 0) throw new RangeError('inv: the inverse overflows; scale a up');
  return inverse;
}
