// Kogbetliantz's two-sided method: a rotation on each side diagonalizes a 2×2 submatrix.
import type { Matrix } from '../../core/matrix.js';
import { type Complex, hypot, sign } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { range } from '../../primitives/dense/permutations.js';
import { modulusStep, type Pair, rowCyclic, type Visit } from '../orderings.js';
import { cosineOfSquaredSine } from '../rotation.js';
import { isNegligible, type Outcome, runSweeps } from '../sweeps.js';
import { givens, rotate } from '../../primitives/rotations/givens.js';
import { RotationLog } from '../../primitives/rotations/log.js';
import { svd2x2, type Svd2x2 } from '../../primitives/rotations/svd2x2.js';

/** Makes a square matrix with a real diagonal diagonal, a ← Uᴴ·a·V, and multiplies u and v on the right by U and V. */
export type Diagonalizer = (ws: Workspace, a: Matrix, u?: Matrix, v?: Matrix) => Outcome;

/** Visits each pair of n indices once. */
export type Ordering = (n: number, visit: Visit) => void;

/** A cosine near ±1, anew from its sine. Without that the factors would drift. */
function refined(c: number, s: number): number {
  return Math.abs(s) > 0.5 ? c : sign(c) * cosineOfSquaredSine(s * s);
}

/** The SVD of the real [f g; e h], through the smaller angles: convergence needs that, so `max` may be the smaller. */
function innerRotations(f: number, g: number, e: number, h: number): Svd2x2 {
  const { c, s, r } = e === 0 ? { c: 1, s: 0, r: f } : givens(f, e);
  const { min, max, cl: cosine, sl: sine, cr, sr } = svd2x2(r, c * g + s * h, c * h - s * g);
  const cl = cosine * c - sine * s;
  const sl = cosine * s + sine * c;
  if (Math.abs(cl * cr) >= Math.abs(sl * sr)) return { min, max, cl: refined(cl, sl), sl, cr: refined(cr, sr), sr };
  return { min: max, max: min, cl: refined(-sl, cl), sl: cl, cr: refined(-sr, cr), sr: cr };
}

/** The rows or the columns of the matrix, with the factor that gathers their rotations. */
class Side {
  readonly log: RotationLog;
  private readonly lines: Matrix[];

  constructor(
    ws: Workspace,
    a: Matrix,
    factor: Matrix | undefined,
    private readonly isLeft: boolean,
  ) {
    this.log = new RotationLog(ws, factor);
    this.lines = range(a.rows).map((i) => (isLeft ? a.row(i) : a.col(i)));
  }

  /** `phase` is that of the entry (i, j), if the matrix is complex. */
  rotate(i: number, j: number, c: number, s: number, phase?: Complex): void {
    const sine = phase?.conj.scaled(s);
    rotate(this.lines[i], this.lines[j], c, (this.isLeft ? sine?.conj : sine) ?? s);
    if (sine) this.log.rotateComplex(i, j, c, sine);
    else this.log.rotate(i, j, c, s);
  }
}

/**
 * If a real pivot is near a multiple of an orthogonal matrix, one rotation takes most of what is off its diagonal. This
 * makes it, and returns true. The rest would call for large angles at random, which at a repeated singular value slow
 * the convergence to linear. A triangular pivot never qualifies.
 */
function untwist(a: Matrix, i: number, j: number, left: Side): boolean {
  const first = a.get(i, i);
  const parity = sign(first) * sign(a.get(j, j));
  const [above, below, last] = [parity * a.get(i, j), a.get(j, i), parity * a.get(j, j)];
  if (!(4 * hypot(first - last, below + above) < Math.abs(below - above))) return false;
  const { c, s } = givens(Math.abs(first + last), sign(first) * (below - above));
  left.rotate(i, j, refined(c, s), s);
  return true;
}

/** Works on entries (i, j) and (j, i), of which one must be zero if a is complex. Returns whether it had to rotate. */
function annihilate(a: Matrix, i: number, j: number, left: Side, right: Side): boolean {
  const above = a.abs(i, j);
  const below = a.abs(j, i);
  const first = a.get(i, i);
  const last = a.get(j, j);
  // A triangle is taken as an upper one. A full pivot leads with its larger end, or small angles would cancel.
  if (below > 0 && (above === 0 || Math.abs(first) < Math.abs(last))) return annihilate(a, j, i, left, right);
  const needed = !isNegligible(Math.max(above, below), first, last);
  if (needed) {
    if (below > 0 && untwist(a, i, j, left)) return true;
    const phase = a.width === 2 ? a.at(i, j).phase : undefined;
    const { min, max, cl, sl, cr, sr } = innerRotations(first, phase ? above : a.get(i, j), a.get(j, i), last);
    left.rotate(i, j, cl, sl, phase);
    right.rotate(i, j, cr, sr, phase);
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
      const [left, right] = [new Side(ws, a, u, true), new Side(ws, a, v, false)];
      const outcome = runSweeps(() => {
        let rotated = false;
        ordering(a.rows, (i, j) => (rotated = annihilate(a, i, j, left, right) || rotated));
        return rotated && !isEnough?.();
      });
      left.log.flush();
      right.log.flush();
      return outcome;
    });
}
