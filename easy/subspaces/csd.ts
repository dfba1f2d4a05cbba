import { csdScratch, decomposeCs } from '../../lib/csd/complete.js';
import { readOptions } from '../base/arguments.js';
import { copyOf, place } from '../base/assemble.js';
import { requireConverged, requireWhole } from '../base/errors.js';
import { borrowSquare } from '../base/input.js';
import { TOLERANCE } from '../base/options.js';
import { requireOrthonormal } from '../base/orthogonality.js';
import { compute } from '../base/run.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import { Matrix, viewOf } from '../matrix.js';

export interface CsdOptions {
  /** The largest entry of XᴴX − I to accept. The default, 5e-7·√m, admits seven decimals and single precision. */
  tolerance?: number;
}

export interface Csd<Complex extends boolean = boolean> {
  /** diag(u1, u2). */
  u: Matrix<Complex>;
  /** Real: the cosines and sines of `theta`, among blocks of the identity. The upper right block has the minus signs. */
  cs: Matrix<false>;
  /** diag(v1t, v2t). */
  vt: Matrix<Complex>;
  /** The min(p, m − p, q, m − q) angles, ascending, in [0, π/2]. */
  theta: Float64Array;
  u1: Matrix<Complex>;
  u2: Matrix<Complex>;
  v1t: Matrix<Complex>;
  v2t: Matrix<Complex>;
}

/** The middle factor, in the layout of `dorcsd`. */
function middle(m: number, p: number, q: number, theta: Float64Array): Matrix<false> {
  const cs = new Matrix(m, m, false);
  const r = theta.length;
  const setDiagonal = (top: number, left: number, count: number, entry: (i: number) => number) => {
    for (let i = 0; i < count; i++) cs.data[top + i + (left + i) * m] = entry(i);
  };
  const [ones11, ones22] = [Math.min(p, q) - r, Math.min(m - p, m - q) - r];
  const [ones12, ones21] = [p - ones11 - r, q - ones11 - r];
  setDiagonal(0, 0, ones11, () => 1);
  setDiagonal(p, q, ones22, () => 1);
  setDiagonal(p - ones12, m - ones12, ones12, () => -1);
  setDiagonal(m - ones21, q - ones21, ones21, () => 1);
  setDiagonal(ones11, ones11, r, (i) => Math.cos(theta[i]));
  setDiagonal(ones11, q + ones22, r, (i) => 0 - Math.sin(theta[i]));
  setDiagonal(p + ones22, ones11, r, (i) => Math.sin(theta[i]));
  setDiagonal(p + ones22, q + ones22, r, (i) => Math.cos(theta[i]));
  return cs;
}

function decompose(x: Matrix, p: number, q: number, theta: Float64Array): Matrix[] {
  const m = x.rows;
  const orders = [p, m - p, q, m - q];
  const scratch = orders.reduce((sum, order) => sum + order * order, csdScratch(m, p, q, viewOf(x).width, 4, false));
  return compute([x], scratch, (ws, x) => {
    const [u1, u2, v1t, v2t] = orders.map((order) => ws.matrix(order, order));
    const blocks = {
      x11: x.block(0, 0, p, q),
      x12: x.block(0, q, p),
      x21: x.block(p, 0, m - p, q),
      x22: x.block(p, q),
    };
    requireConverged('csd', 'the bidiagonal CSD', decomposeCs(ws, blocks, theta, { u1, u2, v1t, v2t }));
    return [u1, u2, v1t, v2t].map((factor) => copyOf(factor));
  });
}

function blockDiagonal(first: Matrix, second: Matrix): Matrix {
  const whole = new Matrix(first.rows + second.rows, first.cols + second.cols, first.complex);
  place(viewOf(first), whole, 0, 0);
  place(viewOf(second), whole, first.rows, first.cols);
  return whole;
}

/**
 * The CS decomposition X = u·cs·vt of an orthogonal or unitary matrix, by Sutton's methods.
 *
 * @param x - A matrix of order m.
 * @param p - Rows of its upper left block.
 * @param q - Columns of that block.
 * @param options - `tolerance` says how far from unitary X may be. The factors are unitary to rounding all the same,
 *   and the residual is about as large as XᴴX − I.
 * @returns The three factors, the angles `theta`, and the diagonal blocks of `u` and `vt`.
 * @throws `RangeError` if X is not square or not unitary, or p or q is out of range.
 * @example
 * ```js
 * import { csd } from 'lapack-ts/easy';
 *
 * csd([[0.6, -0.8], [0.8, 0.6]], 1, 1).theta; // [0.9273]
 * ```
 */
export function csd<const X extends MatrixLike>(x: X, p: number, q: number, options?: CsdOptions): Csd<IsComplex<[X]>>;
export function csd(matrix: MatrixLike, p: number, q: number, options?: CsdOptions): Csd {
  const { tolerance } = readOptions('csd', arguments, 3, options, { tolerance: TOLERANCE });
  const x = borrowSquare('csd', 'x', matrix);
  const m = x.rows;
  requireWhole('csd', 'p', p, m);
  requireWhole('csd', 'q', q, m);
  requireOrthonormal('csd', 'x', x, tolerance ?? 5e-7 * Math.sqrt(m));
  const theta = new Float64Array(Math.min(p, m - p, q, m - q));
  const [u1, u2, v1t, v2t] = decompose(x, p, q, theta);
  return { u: blockDiagonal(u1, u2), cs: middle(m, p, q, theta), vt: blockDiagonal(v1t, v2t), theta, u1, u2, v1t, v2t };
}
