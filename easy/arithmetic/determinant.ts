import { Complex } from '../../lib/core/scalars.js';
import { type Determinant, determinantOf } from '../../lib/linear/guarded/determinant.js';
import { factorGuarded, guardedScratch } from '../../lib/linear/guarded/factorization.js';
import { timesPower } from '../../lib/primitives/dense/exponents.js';
import { refuseSurplus } from '../base/arguments.js';
import { borrowSquare } from '../base/input.js';
import { compute } from '../base/run.js';
import type { IsComplex, MatrixLike, Scalar } from '../base/input-types.js';
import { type Matrix, viewOf } from '../matrix.js';

/** The determinant is sign·eˡᵒᵍ. */
export interface LogDeterminant<Complex extends boolean = boolean> {
  /** ±1, or `[re, im]` of modulus 1 for a complex matrix. It is 0 if a pivot is exactly zero. */
  sign: Scalar<Complex>;
  /** The natural logarithm of the modulus; `-Infinity` if the sign is 0. */
  log: number;
}

/** Adding 0 turns −0 into 0. */
const scalarOf = (a: Matrix, { re, im }: Complex): Scalar => (a.complex ? [re + 0, im + 0] : re + 0);

const determinant = (a: Matrix): Determinant =>
  compute([a], guardedScratch(a.rows), (ws, factors) => determinantOf(factors, factorGuarded(ws, viewOf(a), factors)));

/**
 * The sum of the diagonal.
 *
 * @param a - A square matrix.
 * @returns A number, or `[re, im]` for a complex matrix.
 * @throws `RangeError` if a is not square, or the sum overflows.
 * @example
 * ```js
 * import { trace } from 'lapack-ts/easy';
 *
 * trace([[1, 2], [3, 4]]); // 5
 * ```
 */
export function trace<const A extends MatrixLike>(a: A): Scalar<IsComplex<[A]>>;
export function trace(matrix: MatrixLike): Scalar {
  refuseSurplus('trace', arguments, 1);
  const a = borrowSquare('trace', 'a', matrix);
  const diagonal = viewOf(a).diagonal();
  // A partial sum may overflow where the whole does not.
  for (const factor of [1, 2 ** -32]) {
    let sum = new Complex(0);
    for (let i = 0; i < a.rows; i++) sum = sum.plus(diagonal.at(i).scaled(factor));
    sum = sum.scaled(1 / factor);
    if (Number.isFinite(sum.re) && Number.isFinite(sum.im)) return scalarOf(a, sum);
  }
  throw new RangeError('trace: the sum overflows; scale a down');
}

/**
 * The determinant, from the factorization that {@link solve} uses. Partial products neither overflow nor underflow. It is
 * no test of singularity: that of a singular matrix is mostly rounding error, not 0. Use {@link rank} or {@link cond}.
 *
 * @param a - A square matrix.
 * @returns A number, or `[re, im]` for a complex matrix. One below the range of doubles is rounded to 0.
 * @throws `RangeError` if a is not square, or the determinant overflows. {@link slogdet} has no such limits.
 * @example
 * ```js
 * import { det } from 'lapack-ts/easy';
 *
 * det([[2, 1], [1, 3]]); // 5
 * det([[[0, 1], 0], [0, 2]]); // [0, 2], which is 2i
 * ```
 */
export function det<const A extends MatrixLike>(a: A): Scalar<IsComplex<[A]>>;
export function det(matrix: MatrixLike): Scalar {
  refuseSurplus('det', arguments, 1);
  const a = borrowSquare('det', 'a', matrix);
  const { mantissa, exponent } = determinant(a);
  const [re, im] = [mantissa.re, mantissa.im].map((part) => timesPower(part, exponent));
  if (Number.isFinite(re) && Number.isFinite(im)) return scalarOf(a, new Complex(re, im));
  const digits = Math.round(exponent * Math.log10(2));
  throw new RangeError(`det: the determinant overflows: it is about 1e${digits}; slogdet gives its logarithm`);
}

/**
 * The determinant as a sign and a logarithm, which cannot leave the range of doubles.
 *
 * @param a - A square matrix.
 * @returns `sign` and `log`, with det A = sign·eˡᵒᵍ.
 * @throws `RangeError` if a is not square.
 * @example
 * ```js
 * import { slogdet } from 'lapack-ts/easy';
 *
 * slogdet([[1e300, 0], [0, -1e300]]); // { sign: -1, log: 1381.55… }
 * ```
 */
export function slogdet<const A extends MatrixLike>(a: A): LogDeterminant<IsComplex<[A]>>;
export function slogdet(matrix: MatrixLike): LogDeterminant {
  refuseSurplus('slogdet', arguments, 1);
  const a = borrowSquare('slogdet', 'a', matrix);
  const { mantissa, exponent } = determinant(a);
  const sign = scalarOf(a, mantissa.abs === 0 ? mantissa : mantissa.phase);
  return { sign, log: Math.log(mantissa.abs) + exponent * Math.LN2 };
}
