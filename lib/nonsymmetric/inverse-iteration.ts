// Eigenvectors of a Hessenberg matrix by inverse iteration, in the manner of Peters and Wilkinson: one solve shows
// whether a starting vector is rich enough in the direction sought, and if it is not, another is tried.
import { component, type Matrix, type Operand } from '../core/matrix.js';
import { Complex, scaleToUnit } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { axpy, copy, scale } from '../kernels/index.js';
import { clone, maxAbs, oneNorm, setZero } from '../primitives/dense/entries.js';
import { swap } from '../primitives/dense/permutations.js';
import { normalize } from '../primitives/dense/scaling.js';
import { ShiftedForm } from './back-substitution.js';
import { complexCopy } from './decompose.js';
import { Eigenvector } from './eigenvector.js';
import type { Span } from './pencil.js';
import type { Side } from './spectrum.js';
import { reversedAdjoint } from './sylvester/equations.js';

/** The unreduced block of a Hessenberg matrix that holds row k. */
function blockAround(h: Operand, k: number): Span {
  let [start, end] = [k, k + 1];
  while (start > 0 && h.abs(start, start - 1) !== 0) start--;
  while (end < h.rows && h.abs(end, end - 1) !== 0) end++;
  return { start, end };
}

/** The change in an eigenvalue that rounding explains, for a Hessenberg matrix with zeros stored below. */
function roundingLevel({ precision }: Workspace, h: Operand): number {
  return precision.epsilon * oneNorm(h.t) || (precision.safeMin * h.rows) / precision.epsilon;
}

/** The value, moved by steps of `level` until it is that far from all of `others`, so that its vector differs from theirs. */
function apartFrom(others: Complex[], value: Complex, level: number): Complex {
  const isNear = (other: Complex): boolean => Math.abs(other.re - value.re) + Math.abs(other.im - value.im) < level;
  for (let step = 0; step <= 2 * others.length && others.some(isNear); step++) value = value.plus(new Complex(level));
  return value;
}

/** Makes a Hessenberg matrix triangular by Gaussian elimination with partial pivoting. A zero pivot becomes `level`. */
function eliminateSubdiagonal(u: Matrix, level: number): void {
  for (let k = 0; k < u.rows; k++) {
    const hasNext = k + 1 < u.rows;
    if (hasNext && u.abs(k + 1, k) > u.abs(k, k)) swap(u.row(k, k), u.row(k + 1, k));
    if (u.abs(k, k) === 0) u.set(k, k, level);
    if (!hasNext) break;
    axpy(
      u
        .at(k + 1, k)
        .over(u.at(k, k))
        .scaled(-1),
      u.row(k, k + 1),
      u.row(k + 1, k + 1),
    );
    u.set(k + 1, k, 0);
  }
}

/** Overwrites x, a starting vector or zero, with a right eigenvector. Returns whether its residual is near `level`. */
function iterate(ws: Workspace, h: Operand, value: Complex, level: number, x: Matrix): boolean {
  const n = h.rows;
  const u = x.width === h.width ? clone(ws, h) : complexCopy(ws, h);
  for (let k = 0; k < n; k++) u.put(k, k, u.at(k, k).minus(value));
  const factor = scaleToUnit(Math.max(maxAbs(u), level));
  scale(factor, u);
  eliminateSubdiagonal(u, factor * level);
  const triangle = new ShiftedForm(u, undefined, ws.uncleared(n, 1, x.width), { alpha: new Complex(0), beta: 1 });
  const vector = new Eigenvector(x);
  const root = Math.sqrt(n);
  normalize(x);
  if (vector.norm === 0) for (let i = 0; i < n; i++) x.set(i, 0, 1);
  for (let attempt = 1; ; attempt++) {
    const start = vector.norm / root;
    const shrunk = triangle.solve(vector, n);
    if (10 * root * factor * level * oneNorm(x) >= shrunk * start) return true;
    if (attempt > n || n === 1) return false;
    // These starting vectors are orthogonal, so one of them must do.
    for (let i = 0; i < n; i++) x.set(i, 0, (i === 0 ? 1 : 1 / (root + 1)) - (i === n - attempt ? root : 0));
  }
}

/** Finds the vectors of one eigenvalue after another, in the order of their rows. It takes a complex copy of h in scratch. */
export class InverseIteration {
  private block: Span = { start: 0, end: 0 };
  private level = 0;
  /** The eigenvalues so far that belong to the block. The last is the one aimed at. */
  private values: Complex[] = [];

  /** With `inBlocks`, each eigenvalue belongs to the unreduced block that holds its row. */
  constructor(
    private readonly ws: Workspace,
    private readonly h: Matrix,
    private readonly inBlocks: boolean,
  ) {}

  /** Turns to the eigenvalue of row k. Returns it as it will be used, which is apart from those before. */
  aimAt(k: number, value: Complex): Complex {
    if (k >= this.block.end) {
      const { start, end } = (this.block = this.inBlocks ? blockAround(this.h, k) : { start: 0, end: this.h.rows });
      this.level = roundingLevel(this.ws, this.h.block(start, start, end - start, end - start));
      this.values = [];
    }
    this.values.push(apartFrom(this.values, value, this.level));
    return this.values.at(-1)!;
  }

  /**
   * Overwrites `columns`, which hold a starting vector or zeros, with that eigenvalue's vector. The largest |re| + |im|
   * of an entry is 1. Returns whether the iteration converged.
   */
  findVector(side: Side, columns: Matrix): boolean {
    const { ws, h, block, level } = this;
    const value = this.values.at(-1)!;
    const [start, end] = side === 'right' ? [0, block.end] : [block.start, h.rows];
    const part = h.block(start, start, end - start, end - start);
    const rows = columns.block(start, 0, end - start);
    const ordered = side === 'right' ? rows : rows.flipRows;
    return ws.frame(() => {
      const x = ws.matrix(end - start, 1, columns.cols === 2 ? 2 : h.width);
      const parts = columns.cols === 2 ? [component(x, 0), component(x, 1)] : [x];
      parts.forEach((target, j) => copy(ordered.col(j), target));
      const converged =
        side === 'right'
          ? iterate(ws, part, value, level, x)
          : iterate(ws, reversedAdjoint(part), value.conj, level, x);
      new Eigenvector(x).normalizeLargest();
      setZero(columns);
      parts.forEach((source, j) => copy(source, ordered.col(j)));
      return converged;
    });
  }
}
