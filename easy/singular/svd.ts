import type { Operand } from '../../lib/core/matrix.js';
import { readOptions } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { completeBasis } from '../base/basis.js';
import { requireConverged, requireInRange, requireWhole } from '../base/errors.js';
import { borrowMatrix, type MatrixLike } from '../base/input.js';
import { ANYTHING, FLAG, oneOf } from '../base/options.js';
import type { IsComplex } from '../base/input-types.js';
import { Matrix, viewOf } from '../matrix.js';
import { largestTriplets, type SvdMethod } from './svd-drivers.js';
import { SVD_METHODS, type SvdMethodName } from './svd-methods.js';

export interface SvdOptions {
  /** `'divide-and-conquer'` by default. */
  method?: SvdMethodName;
  /** Whether u and vt are square, and so span the null spaces too. False by default. */
  full?: boolean;
  /** False computes `s` alone, which is several times faster. */
  vectors?: boolean;
  /** Only so many of the largest values, with their vectors. A few cost much less than all, unless a `method` is named. */
  largest?: number;
}

/** For an m×n matrix, with k = min(m, n), or `largest`. */
export interface Svd<Complex extends boolean = boolean> {
  /** m×k with orthonormal columns, or m×m if `full`. */
  u: Matrix<Complex>;
  /** The k singular values, descending. */
  s: Float64Array;
  /** Vᴴ: k×n with orthonormal rows, or n×n if `full`. */
  vt: Matrix<Complex>;
}

const RULES = {
  method: /* @__PURE__ */ oneOf(/* @__PURE__ */ Object.keys(SVD_METHODS)),
  full: FLAG,
  vectors: FLAG,
  largest: ANYTHING,
};

const ofEmpty: SvdMethod = (a) => ({ info: 0, s: new Float64Array(0), u: viewOf(a), vt: viewOf(a).block(0, 0, 0) });

/** A = u·diag(s)·vᴴ, in views. */
export interface ThinSvd {
  s: Float64Array;
  u: Operand;
  v: Operand;
}

/** Runs a method on a matrix of any shape. */
export function thinSvd(
  caller: string,
  a: Matrix,
  vectors: boolean,
  method: SvdMethodName = 'divide-and-conquer',
): ThinSvd {
  const entry = SVD_METHODS[method];
  if (a.complex && 'realOnly' in entry) {
    throw new TypeError(
      `${caller}: a is complex, but the method '${method}' is for real matrices only; 'kogbetliantz' and 'block-jacobi' take complex ones`,
    );
  }
  return onTall(caller, `the method '${method}'`, entry.run, a, vectors);
}

function onTall(caller: string, name: string, method: SvdMethod, a: Matrix, vectors: boolean): ThinSvd {
  const wide = a.rows < a.cols;
  const tall = wide ? copyOf(viewOf(a).h) : a;
  const { info, s, u, vt } = (tall.cols > 0 ? method : ofEmpty)(tall, vectors);
  requireConverged(caller, name, info);
  return wide ? { s, u: vt.h, v: u } : { s, u, v: vt.h };
}

const completed = (given: Operand, cols: number) => (given.cols === cols ? given : viewOf(completeBasis(given, cols)));

/** A method's own matrix, if the view is all of that as it lies, and else a copy. */
function asMatrix(view: Operand): Matrix {
  const { data, rows, cols, rowStep, colStep, width, imagSign } = view;
  const isWhole = data.length === rows * cols * width && rowStep === width && colStep === rows * width;
  return isWhole && imagSign === 1 ? new Matrix(rows, cols, width === 2, data) : copyOf(view);
}

/** The share of the triplets up to which a subset is faster than all of them. */
const FEW = 0.2;

function truncated(a: Matrix, count: number, { method, full, vectors = true }: SvdOptions): ThinSvd {
  const order = Math.min(a.rows, a.cols);
  requireWhole('svd', 'largest', count, order);
  if (full) throw new TypeError('svd: give largest or full, but not both');
  if (!method && count > 0 && count <= FEW * order) {
    return onTall('svd', 'inverse iteration', (tall) => largestTriplets(tall, count, vectors), a, vectors);
  }
  const { s, u, v } = thinSvd('svd', a, vectors, method);
  return { s: s.slice(0, count), u: u.columns(0, Math.min(count, u.cols)), v: v.columns(0, Math.min(count, v.cols)) };
}

/**
 * The singular value decomposition A = u·diag(s)·vt.
 *
 * @param a - A real or complex matrix of any shape.
 * @param options - `largest`, `vectors` and `full` choose how much is computed. The Jacobi methods give the small values
 *   of a graded matrix with high relative accuracy.
 * @returns `u`, `s` and `vt`.
 * @throws `RangeError` if an entry is not finite, or the largest value overflows.
 * @example
 * ```js
 * import { diag, matmul, svd } from 'lapack-ts/easy';
 *
 * svd([[3, 0], [0, -4]]).s; // Float64Array [4, 3]
 * const { u, s, vt } = svd([[1, 2], [3, 4], [5, 6]], { largest: 1 });
 * matmul(u, diag(s), vt); // the nearest matrix of rank 1
 * ```
 */
export function svd<const A extends MatrixLike>(a: A, options?: SvdOptions & { vectors?: true }): Svd<IsComplex<[A]>>;
export function svd(a: MatrixLike, options: SvdOptions): Pick<Svd, 's'> & Partial<Svd>;
export function svd(a: MatrixLike, options?: SvdOptions): Pick<Svd, 's'> & Partial<Svd> {
  const given = readOptions('svd', arguments, 1, options, RULES);
  const { method, full = false, vectors = true, largest } = given;
  const matrix = borrowMatrix('svd', 'a', a);
  const { s, u, v } =
    largest === undefined ? thinSvd('svd', matrix, vectors, method) : truncated(matrix, largest, given);
  requireInRange('svd', 'the largest singular value', 'a', s);
  if (!vectors) return { s };
  const [uCols, vCols] = full ? [matrix.rows, matrix.cols] : [s.length, s.length];
  return { u: asMatrix(completed(u, uCols)), s, vt: asMatrix(completed(v, vCols).h) };
}
