// Kogbetliantz's two-sided method: a rotation on each side diagonalizes a 2×2 submatrix.
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { modulusStep, type Pair, rowCyclic, type Visit } from '../jacobi/orderings.js';
import { isNegligible, type Outcome, runSweeps } from '../jacobi/sweeps.js';
import { givens, rotate } from '../rotations/givens.js';
import { RotationLog } from '../rotations/log.js';
import { svd2x2, type Svd2x2 } from '../rotations/svd2x2.js';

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
  const above = a.abs(i, j);
  const below = a.abs(j, i);
  // A triangle is taken as an upper one. A full pivot leads with its larger end, or small angles would cancel.
  if (below > 0 && (above === 0 || a.abs(i, i) < a.abs(j, j))) return annihilate(a, j, i, left, right);
  const needed = !isNegligible(Math.max(above, below), a.get(i, i), a.get(j, j));
  if (needed) {
    const phase = a.at(i, j).phase;
    const { min, max, cl, sl, cr, sr } = innerRotations(a.get(i, i), above, phase.re * a.get(j, i), a.get(j, j));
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
