import type { Operand } from '../lib/core/matrix.js';
import { copyOf } from './base/assemble.js';
import { completeBasis } from './base/basis.js';
import { requireConverged, requireInRange } from './base/errors.js';
import { type MatrixLike, readMatrix } from './base/input.js';
import { checkOptions, FLAG, oneOf } from './base/options.js';
import { Matrix, viewOf } from './matrix.js';
import { SVD_METHODS, type SvdMethod, type SvdMethodName } from './svd-methods.js';

export interface SvdOptions {
  /** `'divide-and-conquer'` by default. */
  method?: SvdMethodName;
  /** Whether u and vt are square, and so span the null spaces too. False by default. */
  full?: boolean;
  /** False computes `s` alone, which is several times faster. */
  vectors?: boolean;
}

/** For an m×n matrix, with k = min(m, n). */
export interface Svd {
  /** m×k with orthonormal columns, or m×m if `full`. */
  u: Matrix;
  /** The k singular values, falling. */
  s: Float64Array;
  /** Vᴴ: k×n with orthonormal rows, or n×n if `full`. */
  vt: Matrix;
}

const ofEmpty: SvdMethod = (a) => ({ info: 0, s: new Float64Array(0), u: viewOf(a), vt: viewOf(a).block(0, 0, 0) });

/** A = u·diag(s)·vᴴ, in views. */
export interface ThinSvd {
  s: Float64Array;
  u: Operand;
  v: Operand;
}

/** Runs a method on a matrix of any shape, which it may overwrite. */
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
  const wide = a.rows < a.cols;
  const tall = wide ? copyOf(viewOf(a).h) : a;
  const { info, s, u, vt } = (tall.cols > 0 ? entry.run : ofEmpty)(tall, vectors);
  requireConverged(caller, `the method '${method}'`, info);
  return wide ? { s, u: vt.h, v: u } : { s, u, v: vt.h };
}

const completed = (given: Operand, cols: number) => (given.cols === cols ? given : viewOf(completeBasis(given, cols)));

/** A method's own matrix, if the view is all of that as it lies, and else a copy. */
function asMatrix(view: Operand): Matrix {
  const { data, rows, cols, rowStep, colStep, width, imagSign } = view;
  const isWhole = data.length === rows * cols * width && rowStep === width && colStep === rows * width;
  return isWhole && imagSign === 1 ? new Matrix(rows, cols, width === 2, data) : copyOf(view);
}

/** The singular value decomposition A = u·diag(s)·vt of a real or complex matrix of any shape. */
export function svd(a: MatrixLike, options?: SvdOptions & { vectors?: true }): Svd;
export function svd(a: MatrixLike, options: SvdOptions): Pick<Svd, 's'> & Partial<Svd>;
export function svd(a: MatrixLike, options: SvdOptions = {}): Pick<Svd, 's'> & Partial<Svd> {
  checkOptions('svd', options, { method: oneOf(Object.keys(SVD_METHODS)), full: FLAG, vectors: FLAG });
  const { method, full = false, vectors = true } = options;
  const matrix = readMatrix('svd', 'a', a);
  const { s, u, v } = thinSvd('svd', matrix, vectors, method);
  requireInRange('svd', 'the largest singular value', 'a', s);
  if (!vectors) return { s };
  const [uCols, vCols] = full ? [matrix.rows, matrix.cols] : [s.length, s.length];
  return { u: asMatrix(completed(u, uCols)), s, vt: asMatrix(completed(v, vCols).h) };
}
