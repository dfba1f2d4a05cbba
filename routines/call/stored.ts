// How a caller's array holds a matrix, and the conversion of single precision and packed storage to what algorithms use.
import { type Band, endRow, firstRow, LOWER, Matrix, UPPER, WHOLE, type Width } from '../../lib/core/matrix.js';
import { skipFinite } from '../../lib/core/scalars.js';
import { allocate } from '../../lib/core/workspace.js';
import type { Access, Stage } from '../../lib/kernels/staging.js';
import type { Floats } from './arguments.js';

/** A matrix with dense columns, of which the array holds the part `held`. */
export interface Stored {
  readonly data: Floats;
  readonly rows: number;
  readonly cols: number;
  readonly width: Width;
  /** The row and the column of the argument at which this block of it starts, if not its first. */
  readonly corner?: readonly [number, number];
  /** Where entry (i, j) starts. */
  index(i: number, j: number): number;
}

export class Columns implements Stored {
  constructor(
    readonly data: Floats,
    readonly rows: number,
    readonly cols: number,
    readonly width: Width,
    private readonly ld: number,
    private readonly offset: number = 0,
  ) {}

  index(i: number, j: number): number {
    return this.width * (this.offset + i + j * this.ld);
  }
}

export class Packed implements Stored {
  readonly cols: number;
  readonly held: Band;

  constructor(
    readonly data: Floats,
    readonly rows: number,
    readonly width: Width,
    lower: boolean,
  ) {
    this.cols = rows;
    this.held = lower ? LOWER : UPPER;
  }

  index(i: number, j: number): number {
    return this.width * (i + (j * (this.held === LOWER ? 2 * this.rows - j - 1 : j + 1)) / 2);
  }
}

function move(source: Floats, from: number, target: Floats, to: number, count: number): void {
  if (count > 48) target.set(source.subarray(from, from + count), to);
  else for (let k = 0; k < count; k++) target[to + k] = source[from + k];
}

/** A matrix that algorithms cannot work on where it is. The copy to the kernels' memory converts it on the way. */
export class Converted implements Stage {
  readonly rows: number;
  readonly cols: number;
  private dense: Matrix | undefined = undefined;

  constructor(
    private readonly stored: Stored,
    private readonly held: Band,
    readonly access: Access,
  ) {
    this.rows = stored.rows;
    this.cols = stored.cols;
  }

  /** The dense matrix in double precision, zero outside the part that is held. */
  get view(): Matrix {
    const { rows, cols, width } = this.stored;
    if (!this.dense) this.enter(Matrix.of(allocate(rows * cols * width), rows, cols, width));
    return this.dense!;
  }

  enter(room: Matrix): void {
    this.dense = room;
    if (this.access === 'write') return;
    if (this.held !== WHOLE) room.data.fill(0, room.offset, room.index(0, room.cols));
    this.transfer(room, true);
  }

  leave(): void {
    this.transfer(this.view, false);
  }

  private transfer(dense: Matrix, inward: boolean): void {
    const { stored, held } = this;
    for (let j = 0; j < stored.cols && stored.rows > 0; j++) {
      const first = firstRow(held, j);
      const count = stored.width * (endRow(held, j, stored.rows) - first);
      if (inward) move(stored.data, stored.index(first, j), dense.data, dense.index(first, j), count);
      else move(dense.data, dense.index(first, j), stored.data, stored.index(first, j), count);
    }
  }
}

/** Band storage whose row `diagonal` holds the main diagonal, as the rows×cols matrix that it stands for. */
export function skewed(storage: Matrix, rows: number, diagonal: number): Matrix {
  const { data, cols, rowStep, colStep, width } = storage;
  return new Matrix(data, storage.index(diagonal, 0), rows, cols, rowStep, colStep - rowStep, width);
}

/** The block from (row, col) to the last entry, for `nonFinite`. */
export function trailingBlock(a: Stored, row: number, col: number): Stored {
  const { data, rows, cols, width } = a;
  const index = (i: number, j: number) => a.index(row + i, col + j);
  return { data, rows: rows - row, cols: cols - col, width, corner: [row, col], index };
}

/** What is wrong with `part` of a matrix that must be finite, if anything is. */
export function nonFinite(a: Stored, part: Band, realDiagonal: boolean): string | undefined {
  const { data, width, rows, cols } = a;
  for (let j = 0; j < cols && rows > 0; j++) {
    const top = a.index(0, j);
    const end = top + width * endRow(part, j, rows);
    for (let at = skipFinite(data, top + width * firstRow(part, j), end); at < end; at++) {
      if (data[at] - data[at] === 0 || (realDiagonal && width === 2 && at === top + 2 * j + 1)) continue;
      const [above, before] = a.corner ?? [0, 0];
      const row = above + Math.floor((at - top) / width) + 1;
      const place = before + cols > 1 ? `row ${row}, column ${before + j + 1}` : `entry ${row}`;
      return `has ${data[at]} in ${place}, but must be finite`;
    }
  }
  return undefined;
}
