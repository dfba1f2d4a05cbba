import { UPPER } from '../../lib/core/matrix.js';
import { scale } from '../../lib/kernels/index.js';
import { range } from '../../lib/primitives/dense/permutations.js';
import { MODERATE, scaleSafely } from '../../lib/primitives/dense/scaling.js';
import { factorQr } from '../../lib/qr/factor.js';
import { factorPivotedQr } from '../../lib/qr/pivoted.js';
import { readOptions } from '../base/arguments.js';
import { copyOf, partOf } from '../base/assemble.js';
import { requireInRange } from '../base/errors.js';
import { borrowMatrix } from '../base/input.js';
import { FLAG } from '../base/options.js';
import { compute } from '../base/run.js';
import { precisionOf } from '../base/single.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import { type Matrix, viewOf } from '../matrix.js';
import { PIVOTING_RULES, type Pivoting, type PivotingOptions, requirePivoting } from './pivoting.js';
import { defaultTolerance } from './rank.js';

export interface QrOptions extends PivotingOptions {
  /** Whether q is square. False by default. */
  full?: boolean;
}

/** For an m×n matrix, with k = min(m, n). */
export interface Qr<Complex extends boolean = boolean> {
  /** m×k with orthonormal columns, or m×m if `full`. */
  q: Matrix<Complex>;
  /** k×n and upper triangular, or m×n if `full`. Its diagonal is real, and of either sign. */
  r: Matrix<Complex>;
}

/**
 * The QR factorization A = q·r, by Householder's reflectors.
 *
 * @param a - A matrix of any shape.
 * @param options - `full` for a square q. With `pivoting`, the largest column left is taken at each step, so that r's
 *   diagonal falls in size; its entries up to `tolerance` times the first do not count towards the rank.
 * @returns `q` and `r`. With pivoting also `rank`, and `order`: column j of q·r is column `order[j]` of A.
 * @throws `RangeError` if r overflows.
 * @example
 * ```js
 * import { qr } from 'lapack-ts/easy';
 *
 * qr([[3, 1], [4, 2]]).r.toArray(); // about [[-5, -2.2], [0, 0.4]]
 * const { order, rank } = qr([[1, 2], [2, 4]], { pivoting: true }); // [1, 0] and 1
 * ```
 */
export function qr<const A extends MatrixLike>(
  a: A,
  options: QrOptions & { pivoting: true },
): Qr<IsComplex<[A]>> & Pivoting;
export function qr<const A extends MatrixLike>(a: A, options?: QrOptions): Qr<IsComplex<[A]>> & Partial<Pivoting>;
export function qr(matrix: MatrixLike, options?: QrOptions): Qr & Partial<Pivoting> {
  const given = readOptions('qr', arguments, 1, options, { full: FLAG, ...PIVOTING_RULES });
  requirePivoting('qr', given);
  const a = borrowMatrix('qr', 'a', matrix);
  const { full, pivoting, tolerance = defaultTolerance(a, precisionOf(matrix)) } = given;
  const [m, k] = [a.rows, Math.min(a.rows, a.cols)];
  const [size, order] = [full ? m : k, range(a.cols)];
  const { q, r } = compute([a], size > a.cols ? m * size : 0, (ws, a) => {
    const factor = scaleSafely(a, MODERATE);
    const reflectors = pivoting ? factorPivotedQr(ws, a, ws.vector(k), order) : factorQr(ws, a, ws.vector(k));
    const r = partOf(a.block(0, 0, size), UPPER);
    scale(1 / factor, viewOf(r));
    const q = size > a.cols ? ws.matrix(m, size) : a.columns(0, size);
    reflectors.form(ws, q);
    return { q: copyOf(q), r };
  });
  requireInRange('qr', 'r', 'a', r.data);
  if (!pivoting) return { q, r };
  const rank = range(k).filter((j) => Math.abs(r.get(j, j)) > tolerance * Math.abs(r.get(0, 0))).length;
  return { q, r, order, rank };
}
