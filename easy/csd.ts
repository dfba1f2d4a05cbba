import { dorcsd, zuncsd } from '../routines/csd/dorcsd.js';
import { place } from './base/assemble.js';
import { requireConverged, requireSquare, requireWhole } from './base/errors.js';
import { type MatrixLike, readMatrix } from './base/input.js';
import { checkOptions, TOLERANCE } from './base/options.js';
import { requireOrthonormal } from './base/orthogonality.js';
import { withWork } from './base/work.js';
import { ld, Matrix, viewOf } from './matrix.js';

export interface CsdOptions {
  /** The largest entry of XᴴX − I to accept; 1e-8 by default. */
  tolerance?: number;
}

export interface Csd {
  /** diag(u1, u2). */
  u: Matrix;
  /** Real: the cosines and sines of `theta`, among blocks of the identity. The upper right block has the minus signs. */
  cs: Matrix;
  /** diag(v1t, v2t). */
  vt: Matrix;
  /** The min(p, m − p, q, m − q) angles, rising, in [0, π/2]. */
  theta: Float64Array;
  u1: Matrix;
  u2: Matrix;
  v1t: Matrix;
  v2t: Matrix;
}

/** The middle factor, in the layout of `dorcsd`. */
function middle(m: number, p: number, q: number, theta: Float64Array): Matrix {
  const cs = new Matrix(m, m);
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

/** Overwrites x. */
function decompose(x: Matrix, p: number, q: number): Omit<Csd, 'u' | 'cs' | 'vt'> {
  const { rows: m, complex } = x;
  const [u1, u2, v1t, v2t] = [p, m - p, q, m - q].map((order) => new Matrix(order, order, complex));
  const theta = new Float64Array(Math.min(p, m - p, q, m - q));
  const from = (i: number, j: number) => [x.data.subarray(viewOf(x).index(i, j)), ld(x)] as const;
  const blocks = [...from(0, 0), ...from(0, q), ...from(p, 0), ...from(p, q)] as const;
  const factors = [u1.data, ld(u1), u2.data, ld(u2), v1t.data, ld(v1t), v2t.data, ld(v2t)] as const;
  const args = ['Y', 'Y', 'Y', 'Y', 'N', 'D', m, p, q, ...blocks, theta, ...factors] as const;
  const info = withWork(
    complex,
    (w) =>
      complex
        ? zuncsd(...args, w.work, w.lwork, w.rwork, w.lrwork, w.iwork, w.info)
        : dorcsd(...args, w.work, w.lwork, w.iwork, w.info),
    { iwork: m },
  );
  requireConverged('csd', complex ? 'zuncsd' : 'dorcsd', info);
  return { theta, u1, u2, v1t, v2t };
}

function setDiagonalBlocks(target: Matrix, first: Matrix, second: Matrix): Matrix {
  place(viewOf(first), target, 0, 0);
  place(viewOf(second), target, first.rows, first.cols);
  return target;
}

/** The CS decomposition X = u·cs·vt of an orthogonal or unitary matrix, whose upper left block is p×q. */
export function csd(x: MatrixLike, p: number, q: number, options: CsdOptions = {}): Csd {
  checkOptions('csd', options, { tolerance: TOLERANCE });
  const matrix = readMatrix('csd', 'x', x);
  requireSquare('csd', 'x', matrix);
  requireWhole('csd', 'p', p, matrix.rows);
  requireWhole('csd', 'q', q, matrix.cols);
  requireOrthonormal('csd', 'x', matrix, options.tolerance ?? 1e-8);
  const { theta, u1, u2, v1t, v2t } = decompose(matrix, p, q);
  // Fresh memory costs more than all the copying, so u takes the place of x.
  matrix.data.fill(0);
  const u = setDiagonalBlocks(matrix, u1, u2);
  const vt = setDiagonalBlocks(new Matrix(u.rows, u.cols, u.complex), v1t, v2t);
  return { u, cs: middle(u.rows, p, q, theta), vt, theta, u1, u2, v1t, v2t };
}
