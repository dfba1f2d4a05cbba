// Least squares at any rank, by the SVD. The left singular vectors of the matrix are never formed.
import { qrFirstFrom } from '../core/crossovers.js';
import { LOWER, type Matrix, UPPER } from '../core/matrix.js';
import { SAFE_MIN } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { clone, setIdentity, setZero } from '../primitives/dense/entries.js';
import { multiplyRight } from '../primitives/dense/products.js';
import { MODERATE, scaleSafely } from '../primitives/dense/scaling.js';
import { gemm, scale } from '../kernels/index.js';
import { factorLq, factorQr } from '../qr/factor.js';
import { bidiagonalSvd } from '../svd/bidiagonal.js';
import type { Bidiagonal } from '../svd/chain.js';
import { divideAndConquer, divideScratch } from '../svd/bidiagonal-divide.js';
import { OuterFactor } from '../svd/outer-factor.js';
import { bidiagonalize } from '../svd/reduction.js';

export interface Outcome {
  readonly rank: number;
  /** Entries of the bidiagonal matrix that did not converge to zero. */
  readonly unconverged: number;
}

/** What is asked for: the values, the rank at this `rcond`, and the right singular vectors if there is room for them. */
interface Job {
  readonly s: Float64Array;
  readonly rcond: number;
  readonly v?: Matrix;
}

/** c ← Σ⁺·c. Returns the rank. */
function divideByValues({ s, rcond }: Job, c: Matrix): number {
  const rank = s.filter((value) => value > Math.max(rcond * s[0], SAFE_MIN)).length;
  for (let j = 0; j < c.cols; j++) for (let i = 0; i < rank; i++) c.set(i, j, c.get(i, j) / s[i], c.imag(i, j) / s[i]);
  setZero(c.block(rank, 0));
  return rank;
}

/** The first rows of x hold a right-hand side for the bidiagonal matrix. x gets P times the solution. */
function byDividing(ws: Workspace, bidiagonal: Bidiagonal, p: OuterFactor, job: Job, x: Matrix): Outcome {
  const k = job.s.length;
  const [u, v, c] = [ws.matrix(k, k, 1), ws.matrix(k, k, 1), x.block(0, 0, k)];
  setIdentity(u);
  setIdentity(v);
  const unconverged = divideAndConquer(ws, bidiagonal, u, v);
  multiplyRight(ws, c.t, u);
  const rank = divideByValues(job, c);
  multiplyRight(ws, c.t, v.t);
  p.multiply(ws, 'left', false, x);
  return { rank, unconverged };
}

/** The same by QR iteration, which rotates the right-hand sides in place of U. */
function byRotating(ws: Workspace, bidiagonal: Bidiagonal, p: OuterFactor, job: Job, x: Matrix): Outcome {
  const [v, rows] = [job.v!.block(0, 0, x.rows), clone(ws, x.block(0, 0, job.s.length).t)];
  p.form(ws, v);
  const unconverged = bidiagonalSvd(ws, bidiagonal, [rows], [v]);
  const rank = divideByValues(job, rows.t);
  gemm(1, v, rows.t, 0, x);
  return { rank, unconverged };
}

function byBidiagonalization(ws: Workspace, a: Matrix, b: Matrix, job: Job): Outcome {
  const k = job.s.length;
  const bidiagonal = { d: job.s, e: ws.reals(k - 1), lower: a.rows < a.cols };
  const [tauq, taup] = [ws.vector(k), ws.vector(k)];
  bidiagonalize(ws, a, bidiagonal, tauq, taup);
  OuterFactor.q(a, tauq).multiply(ws, 'left', true, b.block(0, 0, a.rows));
  return (job.v ? byRotating : byDividing)(ws, bidiagonal, OuterFactor.p(a, taup), job, b.block(0, 0, a.cols));
}

/** A matrix that is far from square is cheaper to reduce to a triangle first. */
function byTriangle(ws: Workspace, a: Matrix, b: Matrix, job: Job): Outcome {
  const k = job.s.length;
  const tall = a.rows > a.cols;
  const q = (tall ? factorQr : factorLq)(ws, a, ws.vector(k));
  if (tall) q.applyAdjoint(ws, b);
  const outcome = byBidiagonalization(ws, clone(ws, a.block(0, 0, k, k), tall ? UPPER : LOWER), b, job);
  if (!tall) q.apply(ws, b);
  if (!tall && job.v) q.apply(ws, job.v);
  return outcome;
}

/** The entries of scratch that `solveMinimumNorm` takes. */
export function minimumNormScratch(m: number, n: number, nrhs: number, width: number): number {
  const k = Math.min(m, n);
  const solving = k * k + (2 * k * k) / width + Math.max(divideScratch(k) / width, 2 * k * nrhs);
  return Math.max(m < n ? m * n : 0, solving);
}

/**
 * Overwrites b, which has room for the longer side of a, with a⁺·b, where singular values up to `rcond` times the
 * largest count as zero. s gets the values, and a is destroyed. The SVD is by divide and conquer, or by QR
 * iteration if v, which is zero at first, is to get the right singular vectors.
 */
export function solveMinimumNorm(
  ws: Workspace,
  a: Matrix,
  b: Matrix,
  s: Float64Array,
  rcond: number,
  v?: Matrix,
): Outcome {
  setZero(b.block(a.rows, 0));
  if (s.length === 0) return { rank: 0, unconverged: 0 };
  const [aFactor, bFactor] = [scaleSafely(a, MODERATE), scaleSafely(b, MODERATE)];
  const outcome = (b.rows >= qrFirstFrom() * s.length ? byTriangle : byBidiagonalization)(ws, a, b, { s, rcond, v });
  scale(aFactor / bFactor, b.block(0, 0, a.cols));
  scale(1 / bFactor, b.block(a.cols, 0));
  for (let i = 0; i < s.length; i++) s[i] /= aFactor;
  return outcome;
}
