// The reduction to Hessenberg–triangular form. Each rotation needs only a window on the diagonal to be up to date. All
// else gets a window's rotations later, as a chain.
import { crossover } from '../core/crossovers.js';
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { recordZeroing, rotateChain, rotateEntries } from '../kernels/rotation-chain.js';
import { type Pencil, type Span } from './pencil.js';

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

function conjugateRotation(rotations: Matrix, k: number): void {
  for (let i = 0; i < 2 && rotations.width === 2; i++) rotations.set(i, k, rotations.get(i, k), -rotations.imag(i, k));
}

const turnRows = (rotations: Operand, k: number, m: Matrix, from: number, to: number): void =>
  rotateEntries(rotations, 0, k, m.data, m.index(k, from), m.rowStep, m.colStep, to - from);

const turnColumns = (rotations: Operand, k: number, m: Matrix, from: number, to: number): void =>
  rotateEntries(rotations, 0, k, m.data, m.index(from, k), m.colStep, m.rowStep, to - from);

function newChain(ws: Workspace, { a, b }: Pencil): Chain {
  return new Chain(ws.uncleared(2, a.rows, a.width), b && ws.uncleared(2, a.rows, a.width));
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
      recordZeroing(own, 0, k, b, b.index(k, k), b.index(k, k + 1), 1);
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
        recordZeroing(chain.ofRows, 0, k, a, a.index(k + 1, j), a.index(k, j), -1);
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
