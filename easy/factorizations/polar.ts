import { scale } from '../../lib/kernels/index.js';
import { scaleColumns } from '../../lib/primitives/dense/columns.js';
import { normalize } from '../../lib/primitives/dense/scaling.js';
import { mirrorLower } from '../../lib/symmetric/hermitian.js';
import { refuseSurplus } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { requireInRange } from '../base/errors.js';
import { readMatrix } from '../base/input.js';
import { product } from '../base/product.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import { type Matrix, viewOf } from '../matrix.js';
import { thinSvd } from '../singular/svd.js';

/** A = u·p, for an m×n matrix. */
export interface Polar<Complex extends boolean = boolean> {
  /** m×n with orthonormal columns, or rows if m < n: of all such matrices the nearest to A. */
  u: Matrix<Complex>;
  /** n×n, Hermitian and positive semidefinite: the square root of Aᴴ·A. */
  p: Matrix<Complex>;
}

/**
 * The polar decomposition A = u·p, from the SVD.
 *
 * @param a - A matrix of any shape and rank.
 * @returns `u` and `p`.
 * @throws `RangeError` if p overflows.
 * @example
 * ```js
 * import { polar } from 'lapack-ts/easy';
 *
 * const { u, p } = polar([[0, -2], [3, 0]]);
 * u.toArray(); // [[0, -1], [1, 0]], a rotation
 * p.toArray(); // [[3, 0], [0, 2]], a stretch
 * ```
 */
export function polar<const A extends MatrixLike>(a: A): Polar<IsComplex<[A]>>;
export function polar(matrix: MatrixLike): Polar {
  refuseSurplus('polar', arguments, 1);
  const a = readMatrix('polar', 'a', matrix);
  const factor = normalize(viewOf(a));
  const { u, s, v } = thinSvd('polar', a, true);
  const stretched = viewOf(copyOf(v));
  scaleColumns(stretched, s);
  const p = product(stretched, v.h);
  mirrorLower(viewOf(p));
  scale(1 / factor, viewOf(p));
  requireInRange('polar', 'p', 'a', p.data);
  return { u: product(u, v.h), p };
}
