import { exponential, exponentialScratch } from '../../lib/functions/exponential.js';
import { refuseSurplus } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { requireInRange } from '../base/errors.js';
import { borrowSquare } from '../base/input.js';
import { compute } from '../base/run.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import type { Matrix } from '../matrix.js';

/**
 * The matrix exponential, by Al-Mohy and Higham's scaling and squaring. The matrix is balanced first if it is badly
 * scaled. For a triangular matrix, each diagonal entry of the result is as accurate as `Math.exp`.
 *
 * @param a - A square matrix.
 * @returns eᴬ.
 * @throws `RangeError` if a is not square, if the result overflows, or if a is so large that rounding it changes every
 *   digit of the result, as for a rotation by 10²⁰ radians.
 * @example
 * ```js
 * import { expm } from 'lapack-ts/easy';
 *
 * expm([[0, -Math.PI / 2], [Math.PI / 2, 0]]).toArray(); // about [[0, -1], [1, 0]], a quarter turn
 * ```
 */
export function expm<const A extends MatrixLike>(a: A): Matrix<IsComplex<[A]>>;
export function expm(matrix: MatrixLike): Matrix {
  refuseSurplus('expm', arguments, 1);
  const a = borrowSquare('expm', 'a', matrix);
  const result = compute([a], exponentialScratch(a.rows), (ws, x) => {
    if (exponential(ws, x)) return copyOf(x);
    throw new RangeError('expm: a is so large that the result overflows, or is lost in rounding errors; scale a down');
  });
  requireInRange('expm', 'the result', 'a', result.data);
  return result;
}
