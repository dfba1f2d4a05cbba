// Kogbetliantz's two-sided method: a rotation on each side diagonalizes a 2×2 submatrix.
import type { Matrix } from '../core/matrix.js';
import { Complex } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { identity } from '../dense/entries.js';
import { modulusStep, type Pair, rowCyclic, type Visit } from '../jacobi/orderings.js';
import { isNegligible, type Outcome, runSweeps } from '../jacobi/sweeps.js';
import { copy, scale } from '../kernels/index.js';
import { givens, rotate } from '../rotations/givens.js';
import { RotationLog } from '../rotations/log.js';
import { svd2x2, type Svd2x2 } from '../rotations/svd2x2.js';
import { sortFalling, type Svd } from './factors.js';

/** Makes a square matrix with a real diagonal diagonal, a ← Uᴴ·a·V, and multiplies u and v on the right by U and V. */
export type Diagonalizer = (ws: Workspace, a: Matrix, u?: Matrix, v?: Matrix) => Outcome;

/** Visits each pair of n indices once. */
export type Ordering = (n: number, visit: Visit) => void;

/** The SVD of the real [f g; e h], through the smaller angles: convergence needs that, so `max` may be the smaller. */
function innerRotations(f: number, g: number, e: number, h: number): Svd2x2 {
  const { c, s, r } = e === 0 ? { c: 1, s: 0, r: f } : givens(f, e);
  const { min, max, cr, sr, ...left } = svd2x2(r, c * g + s * h, c * h - s * g);
  const [cl, sl] = [left.cl * c - left.sl * s, left.cl * s + left.sl * c];
  if (Math.abs(cl * cr) >= Math.abs(sl * sr)) return { min, max, cl, sl, cr, sr };
  return { min: max, max: min, cl: -sl, sl: cl, cr: -sr, sr: cr };
}

/** Zeroes entries (i, j) and (j, i), of which one must be zero if a is complex. Returns whether it had to rotate. */
function annihilate(a: Matrix, i: number, j: number, left: RotationLog, right: RotationLog): boolean {
  if (a.abs(i, j) < a.abs(j, i)) return annihilate(a, j, i, left, right);
  const needed = !isNegligible(a.abs(i, j), a.get(i, i), a.get(j, j));
  if (needed) {
    const phase = a.width === 1 ? new Complex(1) : a.at(i, j).phase;
    const above = a.width === 1 ? a.get(i, j) : a.abs(i, j);
    const { min, max, cl, sl, cr, sr } = innerRotations(a.get(i, i), above, a.get(j, i), a.get(j, j));
    rotate(a.row(i), a.row(j), cl, phase.scaled(sl));
    rotate(a.col(i), a.col(j), cr, phase.conj.scaled(sr));
    left.rotateComplex(i, j, cl, phase.conj.scaled(sl));
    right.rotateComplex(i, j, cr, phase.conj.scaled(sr));
    a.set(i, i, max);
    a.set(j, j, min);
  }
  a.set(i, j, 0);
  a.set(j, i, 0);
  return needed;
}

/**
 * Step t of the modulus ordering on Hari and Zadelj-Martić's butterfly form, in which every pivot is triangular. That
 * form permutes a triangle's indices to n − 1, n − 3, …, n − 4, n − 2; here they are renamed, and nothing moves.
 */
export function butterflyStep(n: number, t: number): Pair[] {
  const index = (k: number) => (2 * k < n ? n - 1 - 2 * k : 2 * k - n);
  return modulusStep(n, t).map(([i, j]) => [Math.min(index(i), index(j)), Math.max(index(i), index(j))]);
}

export const butterflyModulus: Ordering = (n, visit) => {
  for (let t = 0; t < n; t++) for (const [i, j] of butterflyStep(n, t)) visit(i, j);
};

/** The method under an ordering. It stops early after a sweep that leaves `isEnough` true. */
export function kogbetliantz(ordering: Ordering = rowCyclic, isEnough?: () => boolean): Diagonalizer {
  return (ws, a, u, v) =>
    ws.frame(() => {
      const [left, right] = [new RotationLog(ws, u), new RotationLog(ws, v)];
      const outcome = runSweeps(() => {
        let rotated = false;
        ordering(a.rows, (i, j) => (rotated = annihilate(a, i, j, left, right) || rotated));
        return rotated && !isEnough?.();
      });
      left.flush();
      right.flush();
      return outcome;
    });
}

/** Scales the rows of a, and the columns of u against them, so that the diagonal is real and not negative. */
function removePhases(a: Matrix, u?: Matrix): void {
  for (let i = 0; i < a.rows; i++) {
    const entry = a.at(i, i);
    scale(entry.phase.conj, a.row(i));
    if (u) scale(entry.phase, u.col(i));
    a.set(i, i, entry.abs);
  }
}

/** The SVD of a safely scaled square matrix, which is destroyed. */
export function twoSidedSvd(ws: Workspace, a: Matrix, svd: Svd, diagonalize: Diagonalizer): Outcome {
  const [u, v] = [svd.u && identity(ws, a.rows), svd.v && identity(ws, a.rows)];
  removePhases(a, u);
  const outcome = diagonalize(ws, a, u, v);
  removePhases(a, u);
  for (let i = 0; i < a.rows; i++) svd.s[i] = a.get(i, i);
  sortFalling(ws, { s: svd.s, u, v });
  if (u && svd.u) copy(u, svd.u);
  if (v && svd.v) copy(v, svd.v);
  return outcome;
}
