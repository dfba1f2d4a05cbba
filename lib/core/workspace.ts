import { Matrix, type Width } from './matrix.js';
import { DOUBLE, type Precision } from './precision.js';

/** How often an algorithm outran the scratch stated for it. That costs speed, never correctness; tests want zero. */
export const overflows = { count: 0 };

/** The distance between columns: aligned for SIMD, and off the powers of two at which columns fight for cache sets. */
function columnStep(doubles: number): number {
  if (doubles < 32) return doubles;
  return doubles % 128 === 0 ? doubles + 8 : doubles + (doubles & 1);
}

/** The doubles that `Workspace.matrix` takes for a matrix, at most. */
export function footprint(rows: number, cols: number, width: Width): number {
  return columnStep(rows * width) * cols + 1;
}

/** A new array of zeros. */
export function allocate(doubles: number): Float64Array {
  try {
    return new Float64Array(doubles);
  } catch (cause) {
    const size = `${(doubles / 2 ** 27).toFixed(1)} GiB`;
    throw new RangeError(`the problem needs an array of ${size}, which is past this host's limit on memory`, { cause });
  }
}

/** A stack of scratch memory for one call. All that it hands out is zero at first, but for `uncleared`. */
export class Workspace {
  constructor(
    private readonly arena: Float64Array,
    private top: number,
    private readonly end: number,
    /** The width of the problem's entries. */
    readonly width: Width,
    readonly precision: Precision = DOUBLE,
  ) {}

  /** Runs `body`, then takes back what it was handed. */
  frame<T>(body: () => T): T {
    const top = this.top;
    const result = body();
    this.top = top;
    return result;
  }

  matrix(rows: number, cols: number, width: Width = this.width): Matrix {
    const { arena, top: start } = this;
    const result = this.uncleared(rows, cols, width);
    const end = this.top;
    if (end - start > 48) arena.fill(0, start, end);
    else for (let at = start; at < end; at++) arena[at] = 0;
    return result;
  }

  /** A matrix that will be overwritten whole. Clearing is slow in the memory that threads share. */
  uncleared(rows: number, cols: number, width: Width = this.width): Matrix {
    const step = columnStep(rows * width);
    const size = step * cols;
    const start = this.top;
    if (start + size > this.end) {
      overflows.count++;
      return new Matrix(allocate(size), 0, rows, cols, width, step, width);
    }
    this.top = start + size + (size & 1);
    return new Matrix(this.arena, start, rows, cols, width, step, width);
  }

  vector(length: number): Matrix {
    return this.matrix(length, 1);
  }

  /** A plain array, for the real numbers that scalar loops work on. */
  reals(length: number): Float64Array {
    const { data, offset } = this.matrix(length, 1, 1);
    return data.subarray(offset, offset + length);
  }

  integers(length: number): Int32Array {
    const { data, offset } = this.matrix((length + 1) >> 1, 1, 1);
    return new Int32Array(data.buffer, data.byteOffset + 8 * offset, length);
  }
}
