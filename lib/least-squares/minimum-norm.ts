// Least squares at any rank, by the SVD. The factors of the reduction to bidiagonal form are applied, never formed.
import { qrFirstFrom } from '../core/crossovers.js';
import { LOWER, type Matrix, UPPER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone, setIdentity, setZero } from '../primitives/dense/entries.js';
import { multiplyRight } from '../primitives/dense/products.js';
import { MODERATE, scaleSafely } from '../primitives/dense/scaling.js';
import { scale } from '../kernels/index.js';
import { factorLq, factorQr } from '../qr/factor.js';
import type { Bidiagonal } from '../svd/chain.js';
import { divideAndConquer, divideScratch } from '../svd/bidiagonal-divide.js';
import { OuterFactor } from '../svd/outer-factor.js';
import { bidiagonalize } from '../svd/reduction.js';

export interface Outcome {
  readonly rank: number;
  /** Entries of the bidiagonal matrix that did not converge to zero. */
  readonly unconverged: number;
}

/** b ← V·Σ⁺·Uᵀ·b, from the SVD of a bidiagonal matrix. */
function solveBidiagonal(ws: Workspace, bidiagonal: Bidiagonal, rcond: number, b: Matrix): Outcome {
  const s = bidiagonal.d;
  const [u, v] = [ws.matrix(s.length, s.length, 1), ws.matrix(s.length, s.length, 1)];
  setIdentity(u);
  setIdentity(v);
  const unconverged = divideAndConquer(ws, bidiagonal, u, v);
  const rank = s.filter((value) => value > rcond * s[0]).length;
  multiplyRight(ws, b.t, u);
  for (let j = 0; j < b.cols; j++) for (let i = 0; i < rank; i++) b.set(i, j, b.get(i, j) / s[i], b.imag(i, j) / s[i]);
  setZero(b.block(rank, 0));
  multiplyRight(ws, b.t, v.t);
  return { rank, unconverged };
}

function byBidiagonalization(ws: Workspace, a: Matrix, b: Matrix, s: Float64Array, rcond: number): Outcome {
  const k = s.length;
  const bidiagonal = { d: s, e: ws.reals(k - 1), lower: a.rows < a.cols };
  const [tauq, taup] = [ws.vector(k), ws.vector(k)];
  bidiagonalize(ws, a, bidiagonal, tauq, taup);
  OuterFactor.q(a, tauq).multiply(ws, 'left', true, b.block(0, 0, a.rows));
  const outcome = solveBidiagonal(ws, bidiagonal, rcond, b.block(0, 0, k));
  OuterFactor.p(a, taup).multiply(ws, 'left', false, b.block(0, 0, a.cols));
  return outcome;
}

/** A matrix that is far from square is cheaper to reduce to a triangle first. */
function byTriangle(ws: Workspace, a: Matrix, b: Matrix, s: Float64Array, rcond: number): Outcome {
  const k = s.length;
  const tall = a.rows > a.cols;
  const q = (tall ? factorQr : factorLq)(ws, a, ws.vector(k));
  if (tall) q.applyAdjoint(ws, b);
  const outcome = byBidiagonalization(ws, clone(ws, a.block(0, 0, k, k), tall ? UPPER : LOWER), b, s, rcond);
  if (!tall) q.apply(ws, b);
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
 * largest count as zero. s gets the values, and a is destroyed.
 */
export function solveMinimumNorm(ws: Workspace, a: Matrix, b: Matrix, s: Float64Array, rcond: number): Outcome {
  setZero(b.block(a.rows, 0));
  if (s.length === 0) return { rank: 0, unconverged: 0 };
  const [aFactor, bFactor] = [scaleSafely(a, MODERATE), scaleSafely(b, MODERATE)];
  const outcome = (b.rows >= qrFirstFrom() * s.length ? byTriangle : byBidiagonalization)(ws, a, b, s, rcond);
  scale(aFactor / bFactor, b.block(0, 0, a.cols));
  scale(1 / bFactor, b.block(a.cols, 0));
  for (let i = 0; i < s.length; i++) s[i] /= aFactor;
  return outcome;
}
