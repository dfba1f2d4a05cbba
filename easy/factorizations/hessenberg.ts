import { band } from '../../lib/core/matrix.js';
import { scale } from '../../lib/kernels/index.js';
import { formHessenbergQ, reduceToHessenberg } from '../../lib/nonsymmetric/hessenberg.js';
import { MODERATE, scaleSafely } from '../../lib/primitives/dense/scaling.js';
import { refuseSurplus } from '../base/arguments.js';
import { copyOf, partOf } from '../base/assemble.js';
import { requireInRange } from '../base/errors.js';
import { borrowSquare } from '../base/input.js';
import { compute } from '../base/run.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import { type Matrix, viewOf } from '../matrix.js';

/** A = q·h·qᴴ. */
export interface Hessenberg<Complex extends boolean = boolean> {
  /** Orthogonal or unitary. Its first column is that of the identity. */
  q: Matrix<Complex>;
  /** Zero below its first subdiagonal. */
  h: Matrix<Complex>;
}

/**
 * The Hessenberg form A = q·h·qᴴ, by Householder's reflectors.
 *
 * @param a - A square matrix.
 * @returns `q` and `h`.
 * @throws `RangeError` if a is not square, or h overflows.
 * @example
 * ```js
 * import { hessenberg } from 'lapack-ts/easy';
 *
 * const { q, h } = hessenberg([[1, 2, 3], [3, 1, 2], [4, 2, 1]]);
 * [h.get(1, 0), h.get(2, 0)]; // [-5, 0]
 * ```
 */
export function hessenberg<const A extends MatrixLike>(a: A): Hessenberg<IsComplex<[A]>>;
export function hessenberg(matrix: MatrixLike): Hessenberg {
  refuseSurplus('hessenberg', arguments, 1);
  const a = borrowSquare('hessenberg', 'a', matrix);
  const whole = { start: 0, end: a.rows };
  const result = compute([a], 256 * a.rows, (ws, a) => {
    const [factor, tau] = [scaleSafely(a, MODERATE), ws.vector(Math.max(0, a.rows - 1))];
    reduceToHessenberg(ws, a, tau, whole);
    const h = partOf(a, band(-1));
    scale(1 / factor, viewOf(h));
    formHessenbergQ(ws, a, tau, whole, a);
    return { q: copyOf(a), h };
  });
  requireInRange('hessenberg', 'h', 'a', result.h.data);
  return result;
}
