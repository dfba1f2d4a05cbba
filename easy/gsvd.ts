import { Matrix as View } from '../lib/core/matrix.js';
import { Complex, EPSILON, SAFE_MIN } from '../lib/core/scalars.js';
import { footprint, Workspace } from '../lib/core/workspace.js';
import { permuteColumns, range } from '../lib/primitives/dense/permutations.js';
import { axpy, norm } from '../lib/kernels/index.js';
import { copyOf } from './base/assemble.js';
import { requireMatch } from './base/errors.js';
import { inOneField, type MatrixLike, readMatrix } from './base/input.js';
import { checkOptions, oneOf } from './base/options.js';
import { product } from './base/product.js';
import { byCsd, byDriver, byHariZimmermann, byKogbetliantz, type Factors } from './gsvd-methods.js';
import { Matrix, viewOf } from './matrix.js';

export interface GsvdOptions {
  /** By default `dggsvd3` chooses between the first two, by size. `'hari-zimmermann'` is the blocked form. */
  method?: 'kogbetliantz' | 'csd' | 'hari-zimmermann' | 'pointwise-hari-zimmermann';
}

/** For an m×n A and a p×n B, where r = k + l is the numerical rank of A stacked over B. */
export interface Gsvd {
  /** m×m, unitary. */
  u: Matrix;
  /** p×p, unitary. */
  v: Matrix;
  /** n×r, of full column rank. */
  x: Matrix;
  /** m×r and real, with `alpha[j]` at (j, j). */
  c: Matrix;
  /** p×r and real, with `beta[j]` at (j − k, j). */
  s: Matrix;
  /** r cosines. */
  alpha: Float64Array;
  /** r sines. */
  beta: Float64Array;
  /** The r ratios α/β, falling. The first k are infinite. */
  values: Float64Array;
  k: number;
  /** The numerical rank of B. */
  l: number;
}

const METHODS = {
  kogbetliantz: byKogbetliantz,
  csd: byCsd,
  'hari-zimmermann': (a: Matrix, b: Matrix) => byHariZimmermann(a, b, 'B'),
  'pointwise-hari-zimmermann': (a: Matrix, b: Matrix) => byHariZimmermann(a, b, 'P'),
};

/** In place. The sort is stable, so that the first k pairs, (1, 0), and those past row m, (0, 1), keep their places. */
function sorted({ u, v, x, alpha, beta, k, l }: Factors): Factors {
  const order = range(k + l).sort((i, j) => alpha[j] / beta[j] - alpha[i] / beta[i] || 0);
  const reorder = (a: Matrix, first: number) => {
    const part = order.slice(first, first + a.cols).map((j) => j - first);
    const doubles = footprint(a.rows, 1, 2) + footprint(part.length, 1, 1);
    permuteColumns(new Workspace(new Float64Array(doubles), 0, doubles, 1), viewOf(a), part);
    return a;
  };
  const pick = (list: Float64Array) => Float64Array.from(order, (j) => list[j]);
  return { u: reorder(u, 0), v: reorder(v, k), x: reorder(x, 0), alpha: pick(alpha), beta: pick(beta), k, l };
}

/** A real matrix with the values from `first` on along a diagonal, as far as its rows reach. */
function diagonal(rows: number, values: Float64Array, first: number): Matrix {
  const a = new Matrix(rows, values.length);
  for (let i = 0; i < Math.min(rows, a.cols - first); i++) a.data[i + (first + i) * rows] = values[first + i];
  return a;
}

/** Below this ratio of the two norms, α² + β² = 1 may leave the smaller matrix no digits in its cosines or sines. */
const FAR_APART = SAFE_MIN / EPSILON;

const entriesOf = ({ data }: Matrix) => View.of(data, data.length, 1, 1);

/** Whether a, which it overwrites, is u·c·xᴴ to rounding. */
function isProduct(a: Matrix, u: Matrix, c: Matrix, x: Matrix): boolean {
  const allowed = 30 * Math.max(a.rows, a.cols) * EPSILON * Math.max(norm(entriesOf(a)), SAFE_MIN);
  const right = product(viewOf(copyOf(viewOf(c), a.complex)), viewOf(x).h);
  axpy(new Complex(-1), entriesOf(product(viewOf(u), viewOf(right))), entriesOf(a));
  return norm(entriesOf(a)) <= allowed;
}

/** The generalized SVD A = u·c·xᴴ, B = v·s·xᴴ of two matrices with the same number of columns, of any ranks. */
export function gsvd(a: MatrixLike, b: MatrixLike, options: GsvdOptions = {}): Gsvd {
  checkOptions('gsvd', options, { method: oneOf(Object.keys(METHODS)) });
  const first = readMatrix('gsvd', 'a', a);
  const second = readMatrix('gsvd', 'b', b, first.cols);
  // An `a` given as [] takes its width from b.
  const [top, bottom] = inOneField(first.rows > 0 ? first : readMatrix('gsvd', 'a', a, second.cols), second);
  requireMatch('gsvd', { a: top, b: bottom }, 'cols');
  const sizes = [top, bottom].map((factor) => norm(entriesOf(factor)));
  // X has the Frobenius norm of A stacked over B.
  if (Math.hypot(...sizes) === Infinity) {
    throw new RangeError('gsvd: the norm of a and b overflows, and so would that of x; scale both down');
  }
  const [isTinyA, isTinyB] = sizes.map((size, i) => size > 0 && size / sizes[1 - i] < FAR_APART);
  const tiny = isTinyA || isTinyB ? copyOf(viewOf(isTinyA ? top : bottom)) : undefined;
  const { u, v, x, alpha, beta, k, l } = sorted((options.method ? METHODS[options.method] : byDriver)(top, bottom));
  const values = alpha.map((cosine, j) => cosine / beta[j]);
  const [c, s] = [diagonal(u.rows, alpha, 0), diagonal(v.rows, beta, k)];
  if (tiny && !(isTinyA ? isProduct(tiny, u, c, x) : isProduct(tiny, v, s, x))) {
    const [name, other, list] = isTinyA ? ['a', 'b', 'alpha'] : ['b', 'a', 'beta'];
    throw new RangeError(`gsvd: ${name} is so much smaller than ${other} that ${list} underflows; scale ${name} up`);
  }
  return { u, v, x, c, s, alpha, beta, values, k, l };
}
