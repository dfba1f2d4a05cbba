import { Matrix as View } from '../../lib/core/matrix.js';
import { DOUBLE, type Precision } from '../../lib/core/precision.js';
import { EPSILON, SAFE_MIN } from '../../lib/core/scalars.js';
import { planFor } from '../../lib/gsvd/decompose.js';
import type { Plan } from '../../lib/gsvd/types.js';
import { axpy, norm, scale } from '../../lib/kernels/index.js';
import { readOptions } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { requireMatch } from '../base/errors.js';
import { borrowMatrix, inOneField } from '../base/input.js';
import { oneOf } from '../base/options.js';
import { product } from '../base/product.js';
import { precisionOf } from '../base/single.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import { byHariZimmermann, byTriangles, type Factors } from './gsvd-methods.js';
import { Matrix, viewOf } from '../matrix.js';

export interface GsvdOptions {
  /** By default one of the first two, as in `dggsvd3`. `'hari-zimmermann'` is the blocked form. */
  method?: 'kogbetliantz' | 'csd' | 'hari-zimmermann' | 'pointwise-hari-zimmermann';
}

/** For an m×n A and a p×n B, where r = k + l is the numerical rank of A stacked over B. */
export interface Gsvd<Complex extends boolean = boolean> {
  /** m×m, unitary. */
  u: Matrix<Complex>;
  /** p×p, unitary. */
  v: Matrix<Complex>;
  /** n×r, of full column rank. */
  x: Matrix<Complex>;
  /** m×r and real, with `alpha[j]` at (j, j). */
  c: Matrix<false>;
  /** p×r and real, with `beta[j]` at (j − k, j). */
  s: Matrix<false>;
  /** r cosines. */
  alpha: Float64Array;
  /** r sines. */
  beta: Float64Array;
  /** The r ratios α/β, descending. The first k are infinite. */
  values: Float64Array;
  k: number;
  /** The numerical rank of B. */
  l: number;
}

type Method = (a: Matrix, b: Matrix, plan: Plan) => Factors;

const METHODS: Record<NonNullable<GsvdOptions['method']>, Method> = {
  kogbetliantz: (a, b, plan) => byTriangles(a, b, plan, 'kogbetliantz'),
  csd: (a, b, plan) => byTriangles(a, b, plan, 'csd'),
  'hari-zimmermann': (a, b, plan) => byHariZimmermann(a, b, plan, 'block-oriented'),
  'pointwise-hari-zimmermann': (a, b, plan) => byHariZimmermann(a, b, plan, 'pointwise'),
};
const RULES = { method: /* @__PURE__ */ oneOf(/* @__PURE__ */ Object.keys(METHODS)) };

/** A real matrix with the values from `first` on along a diagonal, as far as its rows reach. */
function diagonal(rows: number, values: Float64Array, first: number): Matrix<false> {
  const a = new Matrix(rows, values.length, false);
  for (let i = 0; i < Math.min(rows, a.cols - first); i++) a.data[i + (first + i) * rows] = values[first + i];
  return a;
}

/** Below this ratio of the two norms, α² + β² = 1 may leave the smaller matrix no digits in its cosines or sines. */
const FAR_APART = SAFE_MIN / EPSILON;

const entriesOf = ({ data }: Matrix) => View.of(data, data.length, 1, 1);

/** Whether a is u·c·xᴴ to rounding. */
function isProduct(a: Matrix, u: Matrix, c: Matrix, x: Matrix): boolean {
  const allowed = 30 * Math.max(a.rows, a.cols) * EPSILON * Math.max(norm(entriesOf(a)), SAFE_MIN);
  const right = product(viewOf(copyOf(viewOf(c), a.complex)), viewOf(x).h);
  const residual = entriesOf(product(viewOf(u), viewOf(right)));
  axpy(-1, entriesOf(a), residual);
  return norm(residual) <= allowed;
}

/** The tolerance for a matrix of this norm: data that was rounded to single precision has errors of its own. */
const raised = (tolerance: number, size: number, { single, epsilon }: Precision): number =>
  single ? Math.max(tolerance, epsilon * size) : tolerance;

/** Hari and Zimmermann's method raises a cosine and a sine that would underflow, but here α² + β² = 1 is promised. */
function restoreUnitLength(alpha: Float64Array, beta: Float64Array, x: Matrix): void {
  alpha.forEach((cosine, j) => {
    const length = Math.max(cosine, beta[j]);
    if (length < 2) return;
    [alpha[j], beta[j]] = [cosine / length, beta[j] / length];
    scale(length, viewOf(x).col(j));
  });
}

/**
 * The generalized SVD A = u·c·xᴴ, B = v·s·xᴴ. Small and large values keep their relative accuracy where the rows or
 * the columns of either matrix are graded.
 *
 * @param a - A matrix of any shape and rank.
 * @param b - Another, with as many columns.
 * @param options - `method` names the algorithm that follows the reduction to triangles.
 * @returns The factors, and the generalized singular values `values` = `alpha` / `beta`, descending.
 * @throws `RangeError` if the numbers of columns differ, or the norms are so far apart that α or β underflows.
 * @example
 * ```js
 * import { gsvd } from 'lapack-ts/easy';
 *
 * gsvd([[3, 0], [0, 1]], [[1, 0], [0, 2]]).values; // [3, 0.5]
 * ```
 */
export function gsvd<const A extends MatrixLike, const B extends MatrixLike>(
  a: A,
  b: B,
  options?: GsvdOptions,
): Gsvd<IsComplex<[A, B]>>;
export function gsvd(first: MatrixLike, second: MatrixLike, options?: GsvdOptions): Gsvd {
  const { method } = readOptions('gsvd', arguments, 2, options, RULES);
  const given = [borrowMatrix('gsvd', 'a', first), borrowMatrix('gsvd', 'b', second)];
  // A matrix given as [] takes its width from the other.
  const [a, b] = inOneField(...given.map((x, i) => (x.rows + x.cols > 0 ? x : new Matrix(0, given[1 - i].cols))));
  requireMatch('gsvd', { a, b }, 'cols');
  const sizes = [norm(entriesOf(a)), norm(entriesOf(b))];
  // X has the Frobenius norm of A stacked over B.
  if (Math.hypot(...sizes) === Infinity) {
    throw new RangeError('gsvd: the norm of a and b overflows, and so would that of x; scale both down');
  }
  const { tolerances: least, graded } = planFor(viewOf(a), viewOf(b), DOUBLE);
  const tolerances = {
    a: raised(least.a, sizes[0], precisionOf(first)),
    b: raised(least.b, sizes[1], precisionOf(second)),
  };
  const { u, v, x, alpha, beta, k, l } = (method ? METHODS[method] : byTriangles)(a, b, { tolerances, graded });
  restoreUnitLength(alpha, beta, x);
  const values = alpha.map((cosine, j) => cosine / beta[j]);
  const [c, s] = [diagonal(u.rows, alpha, 0), diagonal(v.rows, beta, k)];
  const tiny = sizes.findIndex((size, i) => size > 0 && size / sizes[1 - i] < FAR_APART);
  if (tiny >= 0 && !(tiny === 0 ? isProduct(a, u, c, x) : isProduct(b, v, s, x))) {
    const [name, other, list] = tiny === 0 ? ['a', 'b', 'alpha'] : ['b', 'a', 'beta'];
    throw new RangeError(`gsvd: ${name} is so much smaller than ${other} that ${list} underflows; scale ${name} up`);
  }
  return { u, v, x, c, s, alpha, beta, values, k, l };
}
