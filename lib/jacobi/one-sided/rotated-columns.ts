import { hestenesTile } from '../../core/crossovers.js';
import type { Matrix, Operand } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { normalizeColumns } from '../../primitives/dense/columns.js';
import { maxAbs, setZero } from '../../primitives/dense/entries.js';
import { type Block, type BlockPair, partition } from '../blocks.js';
import { COSINE, rotateColumns, type ScaledColumns, SINE, SIZE, SQUARE } from '../../kernels/hestenes.js';
import { concurrently, scale } from '../../kernels/index.js';

/** The largest cosine between two columns that a sweep met, and the largest sine of its rotations. */
export interface Angles {
  readonly cosine: number;
  readonly sine: number;
}

const tilesOf = ({ from, count }: Block): Block[] =>
  partition(count, hestenesTile())
    .map((tile) => ({ from: from + tile.from, count: tile.count }))
    .filter((tile) => tile.count > 0);

/** Cuts pairs of blocks into waves of disjoint pairs of tiles. Going wave by wave is the same as going row by row. */
function waves(pairs: readonly BlockPair[]): BlockPair[][] {
  const result: BlockPair[][] = [];
  for (const pair of pairs) {
    const [left, right] = pair.map(tilesOf);
    left.forEach((p, i) => right.forEach((q, j) => p.from <= q.from && (result[i + j] ??= []).push([p, q])));
  }
  return result;
}

/** Columns that one-sided Jacobi rotations make orthogonal. Each is a stored vector times a size. */
export class Columns implements ScaledColumns {
  readonly x: Matrix;
  readonly records: Matrix;
  /** The stored vectors, without their padding. Their sizes start at 1. */
  readonly matrix: Matrix;
  readonly all: Block;

  /** Makes room for a matrix of this shape. The rotations are applied to v too, which must have dense columns. */
  constructor(
    ws: Workspace,
    { rows, cols }: Operand,
    readonly v?: Matrix,
  ) {
    this.x = ws.matrix(8 * Math.ceil(rows / 8), cols);
    this.matrix = this.x.block(0, 0, rows);
    this.records = ws.matrix(4, cols, 1);
    this.all = { from: 0, count: cols };
    for (let j = 0; j < cols; j++) this.records.set(SIZE, j, 1);
  }

  /** Brings the stored vectors to length 1, and returns the true lengths. */
  normalize({ from, count }: Block = this.all): Float64Array {
    const records = this.records.columns(from, count);
    return normalizeColumns(this.x.columns(from, count)).map((length, j) => {
      records.set(SIZE, j, records.get(SIZE, j) * length);
      records.set(SQUARE, j, 1);
      return records.get(SIZE, j);
    });
  }

  /** Scales the stored vectors so that all have this size, and may be combined as they stand. */
  resize({ from, count }: Block, size: number): void {
    for (let j = from; j < from + count; j++) {
      scale(this.records.get(SIZE, j) / size, this.x.col(j));
      this.records.set(SIZE, j, size);
    }
  }

  /**
   * Rotates two columns, one from each block of a pair, wherever their cosine is above the tolerance. The pairs are
   * disjoint, but a block may be paired with itself.
   */
  rotate(pairs: readonly BlockPair[], tolerance: number): Angles {
    const { records } = this;
    for (const block of new Set(pairs.flat())) this.normalize(block);
    setZero(records.block(COSINE, 0));
    for (const wave of waves(pairs)) concurrently(() => wave.forEach(([p, q]) => this.rotateTiles(p, q, tolerance)));
    return { cosine: Math.sqrt(maxAbs(records.row(COSINE))), sine: Math.sqrt(maxAbs(records.row(SINE))) };
  }

  /**
   * The same for neighbouring tiles alone. Rotations sort the columns, and those of like length are the slowest to
   * part, so such a pass before each sweep saves a third of them: Drmač and Veselić's quasi-cyclic idea.
   */
  rotateNeighbours(tolerance: number): void {
    const tiles = tilesOf(this.all);
    if (tiles.length <= 2) return;
    this.normalize();
    tiles.forEach((p, k) => tiles.slice(k, k + 2).forEach((q) => this.rotateTiles(p, q, tolerance)));
  }

  private rotateTiles(p: Block, q: Block, tolerance: number): void {
    rotateColumns(this, [p.from, p.from + p.count, q.from, q.from + q.count], tolerance);
  }
}
