import { crossover, recordedSweeps } from '../../core/crossovers.js';
import type { Matrix } from '../../core/matrix.js';
import type { Complex } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { applyRotations } from '../../kernels/index.js';
import { rotateColumns } from '../../kernels/portable/rotations.js';
import type { RotationRecords } from '../../kernels/table.js';
import { rotate } from './givens.js';

/** Doubles in a column from which a record pays. Shorter ones are rotated while the next square root is awaited. */
const recordFrom = crossover(8, 1);
const NO_VALUES = /* @__PURE__ */ new Float64Array(0);
const NO_PAIRS = /* @__PURE__ */ new Int32Array(0);

/**
 * Rotations of the columns of some factors, recorded now and applied many at a time, while a panel of rows sits in
 * cache. That is fastest if the factors have dense columns, and each rotation's i is the i or the j of the one before.
 * Call `flush` before anything else reads or writes a factor.
 */
export class RotationLog implements RotationRecords {
  readonly values: Float64Array = NO_VALUES;
  readonly pairs: Int32Array = NO_PAIRS;
  count = 0;
  private readonly capacity: number = 0;
  private readonly factors: Matrix[] = [];

  /** The factors have the same number of columns. Missing ones are skipped; with none, recording costs nothing. */
  constructor(ws: Workspace, ...factors: (Matrix | undefined)[]) {
    let height = 0;
    for (const factor of factors) {
      if (!factor || factor.rows === 0 || factor.cols === 0) continue;
      this.factors.push(factor);
      height += factor.rows * factor.width;
    }
    if (height < recordFrom()) return;
    const { cols } = this.factors[0];
    this.capacity = Math.min(recordedSweeps(), cols) * cols;
    const { data, offset } = ws.uncleared(3 * this.capacity, 1, 1);
    this.values = data.subarray(offset, offset + 3 * this.capacity);
    this.pairs = new Int32Array(data.buffer, this.values.byteOffset, 6 * this.capacity);
  }

  /** Whether there is no factor to rotate. */
  get isIdle(): boolean {
    return this.factors.length === 0;
  }

  /** Columns (i, j) ← (c·i + s·j, c·j − s·i). */
  rotate(i: number, j: number, c: number, s: number): void {
    if (this.capacity === 0) {
      for (let k = 0; k < this.factors.length; k++) rotateColumns(this.factors[k], i, j, c, s, 0, this.factors[k].rows);
      return;
    }
    const k = this.count++;
    this.pairs[6 * k] = i;
    this.pairs[6 * k + 1] = j;
    this.values[3 * k + 1] = c;
    this.values[3 * k + 2] = s;
    if (this.count === this.capacity) this.flush();
  }

  /** Columns (i, j) ← (c·i + s·j, c·j − s̄·i). Only a real rotation is recorded; another is applied at once. */
  rotateComplex(i: number, j: number, c: number, s: Complex): void {
    if (s.im === 0) return this.rotate(i, j, c, s.re);
    this.flush();
    for (const factor of this.factors) rotate(factor.col(i), factor.col(j), c, s);
  }

  flush(): void {
    if (this.count > 0) for (const factor of this.factors) applyRotations(this, factor);
    this.count = 0;
  }
}
