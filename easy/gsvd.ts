import { Matrix as View } from '../lib/core/matrix.js';
import { footprint, Workspace } from '../lib/core/workspace.js';
import { permuteColumns, range } from '../lib/dense/permutations.js';
import { norm } from '../lib/kernels/index.js';
import { requireMatch } from './base/errors.js';
import { inOneField, type MatrixLike, readMatrix } from './base/input.js';
import { checkOptions, oneOf } from './base/options.js';
import { byCsd, byDriver, byHariZimmermann, byKogbetliantz, type Factors } from './gsvd-methods.js';
import { Matrix, viewOf } from './matrix.js';

export interface GsvdOptions {
  /** By default `dggsvd3` chooses between the first two, by size. */
  method?: 'kogbetliantz' | 'csd' | 'hari-zimmermann';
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

const METHODS = { kogbetliantz: byKogbetliantz, csd: byCsd, 'hari-zimmermann': byHariZimmermann };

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

/** X has the Frobenius norm of A stacked over B. */
function requireInRange(...pair: Matrix[]): void {
  if (Math.hypot(...pair.map(({ data }) => norm(View.of(data, data.length, 1, 1)))) < Infinity) return;
  throw new RangeError('gsvd: the norm of a and b overflows, and so would that of x; scale both down');
}

/** The generalized SVD A = u·c·xᴴ, B = v·s·xᴴ of two matrices with the same number of columns, of any ranks. */
export function gsvd(a: MatrixLike, b: MatrixLike, options: GsvdOptions = {}): Gsvd {
  checkOptions('gsvd', options, { method: oneOf(Object.keys(METHODS)) });
  const first = readMatrix('gsvd', 'a', a);
  const second = readMatrix('gsvd', 'b', b, first.cols);
  // An `a` given as [] takes its width from b.
  const [top, bottom] = inOneField(first.rows > 0 ? first : readMatrix('gsvd', 'a', a, second.cols), second);
  requireMatch('gsvd', { a: top, b: bottom }, 'cols');
  requireInRange(top, bottom);
  const { u, v, x, alpha, beta, k, l } = sorted((options.method ? METHODS[options.method] : byDriver)(top, bottom));
  const values = alpha.map((cosine, j) => cosine / beta[j]);
  return { u, v, x, c: diagonal(u.rows, alpha, 0), s: diagonal(v.rows, beta, k), alpha, beta, values, k, l };
}
