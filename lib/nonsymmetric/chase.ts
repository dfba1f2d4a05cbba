// Long runs of rotations: the sweeps of the iteration, and the reduction to Hessenberg–triangular form. Each rotation
// needs only a window on the diagonal to be up to date. All else gets a window's rotations later, as a chain.
import { crossover } from '../core/crossovers.js';
import type { Matrix, Operand } from '../core/matrix.js';
import { Complex, isSafeSquare } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { rotateChain, rotateEntries } from '../kernels/rotation-chain.js';
import { type Pencil, type Rotation, rotationOf, type Span } from './pencil.js';

/** Rotations in a window. */
const windowLength = crossover(12, 2);

/** Columns that are run through side by side. The processor fetches ahead in no more. */
const STREAMS = 16;

/** Rotation k is for rows k and k + 1, or for those columns. Without a B, the second is the conjugate of the first. */
class Chain {
  readonly ofColumns: Operand;
  /** What Q's columns get. */
  readonly ofQ: Operand;

  constructor(
    readonly ofRows: Matrix,
    readonly own: Matrix = ofRows,
  ) {
    this.ofColumns = own.conj;
    this.ofQ = ofRows.conj;
  }
}

function record(rotations: Matrix, k: number, { c, s }: Rotation): void {
  rotations.put(0, k, c);
  rotations.put(1, k, s);
}

/** Records the rotation that takes entries (f, sign·g) of m, given by their places in its data, to (r, 0). */
function recordZeroing(rotations: Matrix, k: number, m: Matrix, f: number, g: number, sign: number): void {
  const { data } = m;
  const x = data[f];
  const y = sign * data[g];
  const xi = m.width === 2 ? data[f + 1] : 0;
  const yi = m.width === 2 ? sign * data[g + 1] : 0;
  const sum = x * x + xi * xi + (y * y + yi * yi);
  if (y === 0 && yi === 0) {
    rotations.set(0, k, 1);
    rotations.set(1, k, 0);
  } else if (isSafeSquare(sum)) {
    const r = Math.sqrt(sum);
    rotations.set(0, k, x / r, -xi / r);
    rotations.set(1, k, y / r, -yi / r);
  } else {
    record(rotations, k, rotationOf(new Complex(x, xi), new Complex(y, yi)));
  }
}

function conjugateRotation(rotations: Matrix, k: number): void {
  for (let i = 0; i < 2 && rotations.width === 2; i++) rotations.set(i, k, rotations.get(i, k), -rotations.imag(i, k));
}

const turnRows = (rotations: Operand, k: number, m: Matrix, from: number, to: number): void =>
  rotateEntries(rotations, k, m.data, m.index(k, from), m.rowStep, m.colStep, to - from);

const turnColumns = (rotations: Operand, k: number, m: Matrix, from: number, to: number): void =>
  rotateEntries(rotations, k, m.data, m.index(from, k), m.colStep, m.rowStep, to - from);

function newChain(ws: Workspace, { a, b }: Pencil): Chain {
  return new Chain(ws.uncleared(2, a.rows, a.width), b && ws.uncleared(2, a.rows, a.width));
}

/** Sweeps with two shifts, on one pencil. */
export class Sweeper {
  /** A step's first rotation, and its second, one row higher. No first one touches what an earlier second one does. */
  private readonly lower: Chain;
  private readonly upper: Chain;
  private readonly matrices: Matrix[];
  private readonly transposes: Matrix[];

  constructor(
    ws: Workspace,
    private readonly pencil: Pencil,
  ) {
    [this.lower, this.upper] = [newChain(ws, pencil), newChain(ws, pencil)];
    this.matrices = pencil.matrices;
    this.transposes = this.matrices.map((m) => m.t);
  }

  /** Makes a bulge at the top of the block from the first column of the shift polynomial, and chases it off the end. */
  sweep({ start, end }: Span, [x, y, z]: Complex[]): void {
    const { lower, upper } = this;
    const first = rotationOf(y, z);
    record(lower.ofRows, start + 1, first);
    record(upper.ofRows, start, rotationOf(x, first.c.times(y).plus(first.s.times(z))));
    for (let top = start, next: number; top < end - 1; top = next) {
      next = Math.min(end - 1, top + windowLength());
      const right = Math.min(end, next + 2);
      for (let k = top; k < next; k++) {
        const bottom = Math.min(end, k + 4);
        const column = k > start ? k - 1 : -1;
        if (k + 2 < end) this.step(lower, k + 1, column, k, top, bottom, right);
        this.step(upper, k, column, k, top, bottom, right);
      }
      this.catchUp(lower, top + 1, right - 1, top, right);
      this.catchUp(upper, top, next, top, right);
    }
  }

  /** Within the window, zeroes entry (k + 1, column) of A, or with no column makes the recorded turn. */
  private step(
    chain: Chain,
    k: number,
    column: number,
    left: number,
    top: number,
    bottom: number,
    right: number,
  ): void {
    const { a, b } = this.pencil;
    if (column >= 0) recordZeroing(chain.ofRows, k, a, a.index(k, column), a.index(k + 1, column), 1);
    turnRows(chain.ofRows, k, a, column >= 0 ? column : left, right);
    if (column >= 0) a.set(k + 1, column, 0);
    if (b) {
      turnRows(chain.ofRows, k, b, k, right);
      recordZeroing(chain.own, k, b, b.index(k + 1, k + 1), b.index(k + 1, k), -1);
      turnColumns(chain.ofColumns, k, b, top, k + 2);
      b.set(k + 1, k, 0);
    }
    turnColumns(chain.ofColumns, k, a, top, bottom);
  }

  /** Gives some rotations to the rows above the window, to the columns on its right, and to Q and Z. */
  private catchUp(chain: Chain, from: number, to: number, top: number, right: number): void {
    const { q, z, reach } = this.pencil;
    for (let k = 0; k < this.matrices.length; k++) {
      rotateChain(chain.ofRows, from, to, this.transposes[k], right, reach.end);
      rotateChain(chain.ofColumns, from, to, this.matrices[k], reach.start, top);
    }
    if (q) rotateChain(chain.ofQ, from, to, q, 0, q.rows);
    if (z) rotateChain(chain.ofColumns, from, to, z, 0, z.rows);
  }
}

/**
 * Makes A upper Hessenberg while B stays triangular: Moler and Stewart's reduction. Its rotations run from the bottom
 * up, so it works on views with rows and columns reversed, in which B is a lower triangle.
 */
export function reduceByRotations(ws: Workspace, pencil: Pencil, { start, end }: Span): void {
  const n = pencil.a.rows;
  const [a, b] = pencil.matrices.map((m) => m.flipRows.flipCols);
  const [q, z] = [pencil.q?.flipCols, pencil.z?.flipCols];
  const [first, near, far] = [n - end, n - pencil.reach.end, n - pencil.reach.start];
  const [aTransposed, bTransposed] = [a.t, b?.t];

  /** Keeps B triangular under the rotations of rows from `top` up to `next`. */
  function restoreTriangle({ ofRows, own, ofColumns }: Chain, top: number, next: number): void {
    for (let k = top; k < next; k++) {
      turnRows(ofRows, k, b, top, k + 2);
      recordZeroing(own, k, b, b.index(k, k), b.index(k, k + 1), 1);
      // A row is reduced by the rotation itself, not by its conjugate.
      conjugateRotation(own, k);
      turnColumns(ofColumns, k, b, k, next + 1);
      b.set(k, k + 1, 0);
    }
    rotateChain(ofRows, top, next, bTransposed, near, top);
    rotateChain(ofColumns, top, next, b, next + 1, far);
  }

  ws.frame(() => {
    const chain = newChain(ws, pencil);
    for (let j = n - 1 - start; j > first + 1; j--) {
      for (let k = first; k < j - 1; k++) {
        recordZeroing(chain.ofRows, k, a, a.index(k + 1, j), a.index(k, j), -1);
        conjugateRotation(chain.ofRows, k);
        turnRows(chain.ofRows, k, a, j, j + 1);
        a.set(k, j, 0);
      }
      for (let top = first; b && top < j - 1; top += windowLength())
        restoreTriangle(chain, top, Math.min(j - 1, top + windowLength()));
      for (let from = first; from < j - 1; from += STREAMS) {
        const to = Math.min(j - 1, from + STREAMS);
        rotateChain(chain.ofRows, from, to, aTransposed, near, j);
        rotateChain(chain.ofColumns, from, to, a, first, far);
        if (q) rotateChain(chain.ofQ, from, to, q, 0, q.rows);
        if (z) rotateChain(chain.ofColumns, from, to, z, 0, z.rows);
      }
    }
  });
}
