// What follows from the SVD once its small values count as zero.
import { EPSILON } from '../lib/core/scalars.js';
import { normalize } from '../lib/primitives/dense/scaling.js';
import { scale } from '../lib/kernels/index.js';
import { copyOf } from './base/assemble.js';
import { completeBasis } from './base/basis.js';
import { type MatrixLike, readMatrix } from './base/input.js';
import { checkOptions, TOLERANCE } from './base/options.js';
import { product } from './base/product.js';
import { type Matrix, viewOf } from './matrix.js';
import { thinSvd } from './svd.js';

export interface RankOptions {
  /** A singular value counts as zero if it is at most this times the largest; max(m, n)·2⁻⁵² by default. */
  tolerance?: number;
}

/** The SVD of `factor`·A, whose values cannot overflow, and how many of them count. */
function truncatedSvd(caller: string, a: MatrixLike, options: RankOptions, vectors: boolean) {
  checkOptions(caller, options, { tolerance: TOLERANCE });
  const matrix = readMatrix(caller, 'a', a);
  const { tolerance = Math.max(matrix.rows, matrix.cols) * EPSILON } = options;
  const factor = normalize(viewOf(matrix));
  const { s, u, v } = thinSvd(caller, matrix, vectors);
  return { s, u, v, factor, rank: s.filter((value) => value > tolerance * s[0]).length };
}

/** The numerical rank: how many singular values lie above the tolerance. */
export function rank(a: MatrixLike, options: RankOptions = {}): number {
  return truncatedSvd('rank', a, options, false).rank;
}

/** An orthonormal basis of the x with A·x = 0: an n×(n − rank) matrix. */
export function nullSpace(a: MatrixLike, options: RankOptions = {}): Matrix {
  const { v, rank } = truncatedSvd('nullSpace', a, options, true);
  return copyOf(viewOf(completeBasis(v, v.rows)).columns(rank));
}

/** The Moore–Penrose pseudoinverse of an m×n matrix, which is n×m. */
export function pinv(a: MatrixLike, options: RankOptions = {}): Matrix {
  const { s, u, v, factor, rank } = truncatedSvd('pinv', a, options, true);
  const divided = viewOf(copyOf(v.columns(0, rank)));
  for (let j = 0; j < rank; j++) scale(1 / s[j], divided.col(j));
  const inverse = product(divided, u.columns(0, rank).h);
  scale(factor, viewOf(inverse));
  if (inverse.data.every(Number.isFinite)) return inverse;
  throw new RangeError(`pinv: the result overflows, as a has a singular value of ${s[rank - 1] / factor}`);
}
