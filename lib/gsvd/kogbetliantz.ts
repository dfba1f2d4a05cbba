// Paige's implicit Kogbetliantz iteration on A·B⁻¹, in Bai and Demmel's stable form. A sweep turns two upper triangles
// into lower ones and the next turns them back, until the rows of A are parallel to those of B.
import type { Matrix } from '../core/matrix.js';
import { Complex, EPSILON, hypot } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { swap } from '../primitives/dense/permutations.js';
import { type ReusableRotation, rotateColumnPair } from '../kernels/column-pair.js';
import { axpy, copy, dot, norm, scale } from '../kernels/index.js';
import { RotationLog } from '../primitives/rotations/log.js';
import { Pair2x2, type Triangle2x2 } from './pair2x2.js';
import type { Outcome, Tolerances, Triangles } from './types.js';

const MOST_CYCLES = 40;
/**
 * Cycles that are enough unless a value is multiple and the pair ill-conditioned. Rounding errors then call for large
 * rotations without end, so later cycles leave rows alone that are parallel but for such errors.
 */
const EXACT_CYCLES = 10;

/** A triangle under rotation. At pivot (i, j) of a sweep, half of its lines i and j is known to be zero. */
class Triangle {
  private transposed: Matrix;

  constructor(private t: Matrix) {
    this.transposed = t.t;
  }

  /** Changes between storage by columns and by rows. Done before each sweep, it keeps the longer lines dense. */
  turnStorage(): void {
    const { t, transposed } = this;
    for (let j = 0; j < t.cols; j++) swap(t.col(j, j + 1), t.row(j, j + 1));
    this.t = transposed;
    this.transposed = t;
  }

  readPivot(i: number, j: number, upper: boolean, pivot: Triangle2x2): void {
    const off = upper ? this.t : this.transposed;
    pivot.set(upper, off.get(i, i), off.get(i, j), off.imag(i, j), off.get(j, j));
  }

  /** t ← Leftᴴ·t·Right. */
  rotate(i: number, j: number, upper: boolean, left: ReusableRotation, right: ReusableRotation): void {
    const { t } = this;
    left.im = -left.im;
    rotateLines(this.transposed, i, j, !upper, left);
    left.im = -left.im;
    rotateLines(t, i, j, upper, right);
    if (upper) t.set(i, j, 0);
    else t.set(j, i, 0);
    t.set(i, i, t.get(i, i));
    t.set(j, j, t.get(j, j));
  }
}

/** Rotates columns i and j, in the rows from i to j or in all but those strictly between. */
function rotateLines(t: Matrix, i: number, j: number, between: boolean, rotation: ReusableRotation): void {
  if (between) return rotateColumnPair(t, i, j, i, j + 1, rotation);
  rotateColumnPair(t, i, j, 0, i + 1, rotation);
  rotateColumnPair(t, i, j, j, t.rows, rotation);
}

function record(log: RotationLog, i: number, j: number, { c, re, im }: ReusableRotation): void {
  if (im === 0) log.rotate(i, j, c, re);
  else log.rotateComplex(i, j, c, new Complex(re, im));
}

/** The sweeps need real diagonals. Moves their phases into the left factor. */
function makeDiagonalReal(t: Matrix, left: Matrix | undefined): void {
  for (let i = 0; i < t.rows; i++) {
    if (t.imag(i, i) === 0) continue;
    const { phase } = t.at(i, i);
    scale(phase.conj, t.row(i, i));
    if (left) scale(phase, left.col(i));
  }
}

/**
 * The real γ for which `short` is γ times `long`, to within `tolerance`; NaN if there is none. The diagonal entries
 * give a tiny γ to high relative accuracy, so they go first, and least squares second.
 */
function ratioOfRows(ws: Workspace, short: Matrix, long: Matrix, tolerance: number): number {
  const size = norm(long);
  if (size === 0) return 0;
  return ws.frame(() => {
    const rest = ws.vector(short.rows);
    const fits = (ratio: number): boolean => {
      copy(short, rest);
      axpy(-ratio, long, rest);
      return norm(rest) <= tolerance;
    };
    return [short.get(0) / long.get(0), dot(long, short).re / size / size].find(fits) ?? NaN;
  });
}

/** If all rows are parallel, sets c and s to the lengths of A's and B's in units of the longer, with signs. */
function compareRows(ws: Workspace, { a, b, c, s }: Triangles, tolerances: Tolerances): boolean {
  for (let i = 0; i < a.rows; i++) {
    const ofA = a.row(i, i);
    const ofB = b.row(i, i);
    const longerA = norm(ofA) > norm(ofB);
    c[i] = longerA ? 1 : ratioOfRows(ws, ofA, ofB, tolerances.a);
    s[i] = longerA ? ratioOfRows(ws, ofB, ofA, tolerances.b) : 1;
    if (Number.isNaN(c[i] + s[i])) return false;
  }
  return true;
}

/** Puts (c, s) on the unit circle in the first quadrant, and R in b. */
function extractR({ a, b, v, c, s }: Triangles): void {
  for (let i = 0; i < a.rows; i++) {
    const size = hypot(c[i], s[i]);
    const opposed = c[i] < 0 || s[i] < 0;
    if (s[i] !== 1) copy(a.row(i, i), b.row(i, i));
    scale(c[i] < 0 ? -size : size, b.row(i, i));
    if (v && opposed) scale(-1, v.col(i));
    c[i] = Math.abs(c[i]) / size;
    s[i] = Math.abs(s[i]) / size;
  }
}

/** If `mostCycles`, which is even, are not enough, it leaves an equivalent pair of upper triangles. */
export function kogbetliantz(
  ws: Workspace,
  triangles: Triangles,
  tolerances: Tolerances,
  mostCycles: number = MOST_CYCLES,
): Outcome {
  const order = triangles.a.rows;
  makeDiagonalReal(triangles.a, triangles.u);
  makeDiagonalReal(triangles.b, triangles.v);
  const a = new Triangle(triangles.a);
  const b = new Triangle(triangles.b);
  const logs = [
    new RotationLog(ws, triangles.u),
    new RotationLog(ws, triangles.v),
    new RotationLog(ws, ...triangles.right),
  ];
  const [ofU, ofV, ofQ] = logs;
  const pair = new Pair2x2();
  const { u, v, q } = pair;
  let cycles = 0;
  let converged = false;
  while (!converged && cycles < mostCycles) {
    const upper = ++cycles % 2 === 1;
    const noise = cycles > EXACT_CYCLES ? Math.min(tolerances.a, tolerances.b, EPSILON) : 0;
    a.turnStorage();
    b.turnStorage();
    for (let i = 0; i < order - 1; i++) {
      for (let j = i + 1; j < order; j++) {
        a.readPivot(i, j, upper, pair.a);
        b.readPivot(i, j, upper, pair.b);
        pair.solve(upper, noise);
        a.rotate(i, j, upper, u, q);
        b.rotate(i, j, upper, v, q);
        // Against a row that A lacks, U is the identity.
        if (j < triangles.rows) record(ofU, i, j, u);
        record(ofV, i, j, v);
        record(ofQ, i, j, q);
      }
    }
    converged = !upper && compareRows(ws, triangles, tolerances);
  }
  for (const log of logs) log.flush();
  if (converged) extractR(triangles);
  return { info: converged ? 0 : 1, cycles };
}
