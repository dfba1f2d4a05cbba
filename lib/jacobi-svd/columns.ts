import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { maxAbs, setZero } from '../dense/entries.js';
import { partition } from '../jacobi/blocks.js';
import { COSINE, rotateColumns, type ScaledColumns, SINE, SIZE, SQUARE } from '../kernels/hestenes.js';
import { hestenesTile } from './crossovers.js';
import { normalizeColumns } from './factors.js';

/** The largest cosine between two columns that a sweep met, and the largest sine of its rotations. */
export interface Angles {
  readonly cosine: number;
  readonly sine: number;
}

/** Columns that one-sided Jacobi rotations make orthogonal. */
export class Columns implements ScaledColumns {
  readonly x: Matrix;
  readonly records: Matrix;
  /** Where to put the columns. From `normalize` on, each is to be multiplied by its length. */
  readonly matrix: Matrix;

  /** Makes room for a matrix of this shape. The rotations are applied to v too, which must have dense columns. */
  constructor(
    ws: Workspace,
    { rows, cols }: Operand,
    readonly v?: Matrix,
  ) {
    this.x = ws.matrix(8 * Math.ceil(rows / 8), cols);
    this.matrix = this.x.block(0, 0, rows);
    this.records = ws.matrix(4, cols, 1);
    for (let j = 0; j < cols; j++) this.records.set(SIZE, j, 1);
  }

  /** Brings the stored columns to length 1, and returns the true lengths. */
  normalize(): Float64Array {
    const { records } = this;
    return normalizeColumns(this.x).map((length, j) => {
      records.set(SIZE, j, records.get(SIZE, j) * length);
      records.set(SQUARE, j, 1);
      return records.get(SIZE, j);
    });
  }

  /** Rotates each pair whose cosine is above the tolerance. Going tile by tile is the same as going row by row. */
  sweep(tolerance: number): Angles {
    const { records } = this;
    this.normalize();
    setZero(records.block(COSINE, 0));
    const tiles = partition(records.cols, hestenesTile());
    tiles.forEach((p, k) => {
      for (const q of tiles.slice(k))
        rotateColumns(this, [p.from, p.from + p.count, q.from, q.from + q.count], tolerance);
    });
    return { cosine: Math.sqrt(maxAbs(records.row(COSINE))), sine: Math.sqrt(maxAbs(records.row(SINE))) };
  }
}
