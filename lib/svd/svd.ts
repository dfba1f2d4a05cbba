// The SVD of a dense matrix. The work is done on a tall matrix, as a = U·Σ·Wᵀ: with W = conj(V) in V's place, the
// transpose of a wide matrix has the same factors, exchanged.
import { qrFirstFrom, slabSize } from '../core/crossovers.js';
import { type Matrix, UPPER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone, identity } from '../primitives/dense/entries.js';
import { multiplyRight } from '../primitives/dense/products.js';
import { COMFORTABLE, scaleSafely } from '../primitives/dense/scaling.js';
import { copy } from '../kernels/index.js';
import { factorQr } from '../qr/factor.js';
import { bidiagonalScratch, bidiagonalSvd } from './bidiagonal.js';
import type { Bidiagonal } from './chain.js';
import { divideAndConquer, divideScratch, lowerHalfFrom, type LowerHalfUpdate } from './bidiagonal-divide.js';
import { OuterFactor } from './outer-factor.js';
import { bidiagonalize } from './reduction.js';

export type SvdMethod = 'qr' | 'divide-and-conquer';

export interface SvdOptions {
  /** Gets U: min(m, n) columns, or all m. It may have any layout, and it or `vt` may lie over a. */
  readonly u?: Matrix;
  /** Gets Vᴴ: min(m, n) rows, or all n. */
  readonly vt?: Matrix;
  /** How the vectors are found. Divide and conquer is the default. */
  readonly method?: SvdMethod;
  /** Gets the min(m, n) − 1 off-diagonal entries that are left, which are zero unless the iteration failed. */
  readonly e?: Float64Array;
}

/** The columns wanted of U and of W, which may be none. */
interface Job {
  readonly uCols: number;
  readonly wCols: number;
  readonly method: SvdMethod;
}

/** The factors have dense columns. U may have taken the place of a. */
interface Factors {
  readonly u: Matrix;
  readonly w: Matrix;
  readonly unconverged: number;
}

const placeForU = (ws: Workspace, a: Matrix, cols: number): Matrix => (cols === a.cols ? a : ws.matrix(a.rows, cols));

/** A matrix that holds the reflectors of its bidiagonalization. */
interface Reduced {
  readonly a: Matrix;
  readonly tauq: Matrix;
  readonly taup: Matrix;
}

/** Multiplies u by the Q of the steps from `first` up to `end`, and w by their P̄. Both start at row `first`. */
function undoSteps(ws: Workspace, { a, tauq, taup }: Reduced, first: number, end: number, u: Matrix, w: Matrix): void {
  const trailing = a.block(first, first);
  OuterFactor.q(trailing, tauq.col(0, first, end - first)).multiply(ws, 'left', false, u);
  OuterFactor.p(trailing, taup.col(0, first, Math.min(end + 1, a.cols) - first)).conj.multiply(ws, 'left', false, w);
}

function vectorsByDividing(ws: Workspace, reduced: Reduced, b: Bidiagonal, job: Job): Factors {
  const { rows: m, cols: n, width } = reduced.a;
  const [u, w] = [identity(ws, m, Math.max(n, job.uCols)), identity(ws, n)];
  // The later steps on a square matrix touch only the lower half's vectors, and cost half as much before those are merged.
  const early = m === n && width === 1 && n > 2 ? lowerHalfFrom(n) : n;
  const update: LowerHalfUpdate = (lowerU, lowerW) => undoSteps(ws, reduced, early, n, lowerU, lowerW);
  const unconverged = divideAndConquer(ws, b, u.block(0, 0, n, n), w, early < n ? update : undefined);
  undoSteps(ws, reduced, 0, early, u.columns(0, job.uCols), w.columns(0, job.wCols));
  return { u, w, unconverged };
}

function byBidiagonalization(ws: Workspace, a: Matrix, b: Bidiagonal, job: Job): Factors {
  const [tauq, taup] = [ws.vector(a.cols), ws.vector(a.cols)];
  bidiagonalize(ws, a, b, tauq, taup);
  if (job.method === 'divide-and-conquer' && job.uCols + job.wCols > 0) {
    return vectorsByDividing(ws, { a, tauq, taup }, b, job);
  }
  const [u, w] = [placeForU(ws, a, job.uCols), ws.matrix(a.cols, job.wCols)];
  if (w.cols > 0) OuterFactor.p(a, taup).conj.form(ws, w);
  if (u.cols > 0) OuterFactor.q(a, tauq).form(ws, u);
  const unconverged = bidiagonalSvd(ws, b, u.cols > 0 ? [u.columns(0, a.cols)] : [], w.cols > 0 ? [w] : []);
  return { u, w, unconverged };
}

/** Chan's way for a tall matrix: a = Q·R, and then the SVD of R. */
function byTriangle(ws: Workspace, a: Matrix, b: Bidiagonal, job: Job): Factors {
  const n = a.cols;
  const q = factorQr(ws, a, ws.vector(n));
  const r = clone(ws, a.block(0, 0, n), UPPER);
  const inner = byBidiagonalization(ws, r, b, { ...job, uCols: Math.min(n, job.uCols) });
  const u = placeForU(ws, a, job.uCols);
  if (u.cols > 0) {
    q.form(ws, u);
    multiplyRight(ws, u.columns(0, n), inner.u);
  }
  return { ...inner, u };
}

/** The entries of scratch that `svd` takes for an m×n matrix with dense columns, given the sizes of u and vt. */
export function svdScratch(m: number, n: number, uCols: number, vtRows: number, method?: SvdMethod): number {
  if (m < n) return m * n + svdScratch(n, m, vtRows, uCols, method);
  const full = uCols > n ? m * uCols : 0;
  if (m > n && m >= qrFirstFrom() * n) {
    return full + n * (n + Math.min(m, slabSize())) + svdScratch(n, n, Math.min(n, uCols), vtRows, method);
  }
  if (method === 'qr' || uCols + vtRows === 0) return full + n * vtRows + bidiagonalScratch(n);
  return m * Math.max(n, uCols) + n * n + divideScratch(n);
}

/**
 * a = U·Σ·Vᴴ, for a of any shape and layout, which is destroyed. s gets the min(m, n) values, falling. Returns 0, or
 * how many off-diagonal entries did not converge.
 */
export function svd(ws: Workspace, a: Matrix, s: Float64Array, options: SvdOptions = {}): number {
  const { u, vt, method = 'divide-and-conquer' } = options;
  return ws.frame(() => {
    if (a.rows < a.cols) return svd(ws, clone(ws, a.t), s, { ...options, u: vt?.t, vt: u?.t });
    const tall = a.hasDenseColumns ? a : clone(ws, a);
    const factor = scaleSafely(tall, COMFORTABLE, 16 * a.rows * a.cols);
    const b = { d: s, e: options.e ?? ws.reals(Math.max(0, a.cols - 1)) };
    const job = { uCols: u?.cols ?? 0, wCols: vt?.rows ?? 0, method };
    const factors = (a.rows >= qrFirstFrom() * a.cols ? byTriangle : byBidiagonalization)(ws, tall, b, job);
    if (u) copy(factors.u, u);
    if (vt) copy(factors.w.t, vt);
    for (const values of [b.d, b.e]) for (let i = 0; i < values.length; i++) values[i] /= factor;
    return factors.unconverged;
  });
}
