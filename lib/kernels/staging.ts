// Brings a call's matrices to where its kernels can reach them, and takes the results back.
import { reflectorBlock } from '../core/crossovers.js';
import { Matrix, type Width } from '../core/matrix.js';
import { DOUBLE, type Precision } from '../core/precision.js';
import { allocate, footprint, type Workspace } from '../core/workspace.js';
import { wantsSimd, withWorkspace } from './execution.js';
import { copy } from './index.js';

/** An algorithm reads a matrix, writes all of it, or does both. What it consumes, it reads and may leave in any state. */
export type Access = 'read' | 'write' | 'update' | 'consume';

/**
 * `'fastest'` copies the matrices to the SIMD kernels if that pays. `'copy'` always works on copies, so that an exception
 * leaves the originals alone. `'in place'` copies nothing, and provides no more scratch than is stated.
 */
export type Placement = 'fastest' | 'copy' | 'in place';

/** A matrix that takes part in a run. */
export interface Stage {
  readonly rows: number;
  readonly cols: number;
  readonly access: Access;
  /** Keeps its size out of the choice of kernels, so that the other results round the same without it. */
  isOptional?: boolean;
  /** Makes `room` the matrix to work on. It is zero if the access is `'write'`, and otherwise has to be filled. */
  enter(room: Matrix): void;
  /** Hands the result back, unless it was computed in place. */
  leave(): void;
}

export class Staged implements Stage {
  /** During the run, the matrix to work on, which may be a copy. Before it, the given one. */
  view: Matrix;
  readonly rows: number;
  readonly cols: number;

  constructor(
    readonly given: Matrix,
    readonly access: Access,
  ) {
    this.view = given;
    this.rows = given.rows;
    this.cols = given.cols;
  }

  enter(room: Matrix): void {
    if (this.access !== 'write') copy(this.given, room);
    this.view = room;
  }

  leave(): void {
    if (this.view !== this.given) copy(this.view, this.given);
  }
}

/** Entries for the vectors, blocks of reflectors and logs of rotations that algorithms take without saying. */
function allowance(longest: number, thickest: number, entries: number): number {
  const generous = (8 + 2 * Math.min(reflectorBlock(), thickest)) * longest + 448 * thickest + 49_152;
  // For a very long and thin matrix, that would be many times its own size.
  return Math.min(generous, Math.max(2 ** 23, 0.7 * entries));
}

/**
 * Runs an algorithm on the `view`s of `matrices`, which all have one width. `scratch` counts the entries that it holds at
 * its peak, beyond the allowance.
 */
export function runStaged<T>(
  width: Width,
  matrices: readonly Stage[],
  scratch: number,
  algorithm: (ws: Workspace) => T,
  precision: Precision = DOUBLE,
  placement: Placement = 'fastest',
): T {
  let operands = 0;
  let required = 0;
  let longest = 0;
  let thickest = 0;
  for (const { rows, cols, isOptional } of matrices) {
    operands += footprint(rows, cols, width);
    if (!isOptional) required += footprint(rows, cols, width);
    longest = Math.max(longest, rows, cols);
    thickest = Math.max(thickest, Math.min(rows, cols));
  }
  const inPlace = placement === 'in place';
  // Padding adds up to a sixteenth to a matrix.
  const entries = (17 / 16) * scratch + (inPlace ? 256 : allowance(longest, thickest, operands / width));
  const body = (ws: Workspace, onSimd: boolean): T => {
    for (const matrix of matrices) {
      const { rows, cols } = matrix;
      if (onSimd) matrix.enter(matrix.access === 'write' ? ws.matrix(rows, cols) : ws.uncleared(rows, cols));
      else if (placement === 'copy') matrix.enter(Matrix.of(allocate(rows * cols * width), rows, cols, width));
    }
    const result = algorithm(ws);
    for (const matrix of matrices) if (matrix.access === 'write' || matrix.access === 'update') matrix.leave();
    return result;
  };
  return withWorkspace(width, operands, width * Math.ceil(entries), body, precision, inPlace || !wantsSimd(required));
}
