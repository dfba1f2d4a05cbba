import { dorcsd } from '../routines/dorcsd.js';
import { zuncsd } from '../routines/zuncsd.js';
import { copyOf } from './base/assemble.js';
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

/** Runs the routine, which writes the four factors straight into the diagonal blocks of u and vt. */
function decompose(x: Matrix, p: number, q: number): Pick<Csd, 'u' | 'vt' | 'theta'> {
  const { rows: m, complex } = x;
  const [u, vt] = [new Matrix(m, m, complex), new Matrix(m, m, complex)];
  const theta = new Float64Array(Math.min(p, m - p, q, m - q));
  const from = (a: Matrix, i: number, j: number) => [a.data.subarray(viewOf(a).index(i, j)), ld(a)] as const;
  const blocks = [...from(x, 0, 0), ...from(x, 0, q), ...from(x, p, 0), ...from(x, p, q)] as const;
  const factors = [...from(u, 0, 0), ...from(u, p, p), ...from(vt, 0, 0), ...from(vt, q, q)] as const;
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
  return { u, vt, theta };
}

/** The CS decomposition X = u·cs·vt of an orthogonal or unitary matrix, whose upper left block is p×q. */
export function csd(x: MatrixLike, p: number, q: number, options: CsdOptions = {}): Csd {
  checkOptions('csd', options, { tolerance: TOLERANCE });
  const matrix = readMatrix('csd', 'x', x);
  requireSquare('csd', 'x', matrix);
  requireWhole('csd', 'p', p, matrix.rows);
  requireWhole('csd', 'q', q, matrix.cols);
  requireOrthonormal('csd', 'x', matrix, options.tolerance ?? 1e-8);
  const { u, vt, theta } = decompose(matrix, p, q);
  const [u1, u2] = [viewOf(u).block(0, 0, p, p), viewOf(u).block(p, p)].map((block) => copyOf(block));
  const [v1t, v2t] = [viewOf(vt).block(0, 0, q, q), viewOf(vt).block(q, q)].map((block) => copyOf(block));
  return { u, cs: middle(matrix.rows, p, q, theta), vt, theta, u1, u2, v1t, v2t };
}
