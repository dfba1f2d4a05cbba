// A sweep with two shifts. Each step needs only a window on the diagonal to be up to date, so all else gets a window's
// steps later, together.
import { crossover } from '../core/crossovers.js';
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { chaseInWindow, replaySteps, type Sweep } from '../kernels/bulge.js';
import { inBackground, joinBackground } from '../kernels/simd/sharing.js';
import type { Pencil, Span } from './pencil.js';

/** Steps in a window. */
const windowLength = crossover(16, 2);
/** The order from which Q and Z are left to other threads. Nothing in a sweep reads them, so they stay in those caches. */
const backgroundFrom = crossover(150, 1);

export class Sweeper implements Sweep {
  readonly a: Matrix;
  readonly b: Matrix | undefined;
  readonly lead: Matrix;
  readonly ofRows: Matrix;
  readonly ofColumns: Matrix;
  private readonly forQ: Operand;
  private readonly forZ: Operand;
  private readonly transposes: Matrix[];

  constructor(
    ws: Workspace,
    private readonly pencil: Pencil,
  ) {
    const { a, b } = pencil;
    this.a = a;
    this.b = b;
    this.lead = ws.uncleared(3, 1, a.width);
    this.ofRows = ws.uncleared(4, a.rows, a.width);
    this.ofColumns = b ? ws.uncleared(4, a.rows, a.width) : this.ofRows;
    this.forQ = this.ofRows.conj;
    this.forZ = this.ofColumns.conj;
    this.transposes = b ? [a.t, b.t] : [a.t];
  }

  /** Makes a bulge at the top of the block from `lead`, the first column of the shift polynomial, and chases it off. */
  sweep(block: Span): void {
    this.chase(block, block.start, block.end - 1);
  }

  /** Takes the steps from `from` up to `to` of that. */
  chase({ start, end }: Span, from: number, to: number): void {
    const { a, b, reach } = this.pencil;
    try {
      for (let top = from, next: number; top < to; top = next) {
        next = Math.min(to, top + windowLength());
        chaseInWindow(this, start, end, top, next);
        if (a.rows < backgroundFrom()) this.accumulate(top, next, end, 1);
        else inBackground((workers) => this.accumulate(top, next, end, workers));
        for (const m of this.transposes)
          replaySteps(this.ofRows, top, next, end, m, Math.min(end, next + 2), reach.end);
        replaySteps(this.forZ, top, next, end, a, reach.start, top);
        if (b) replaySteps(this.forZ, top, next, end, b, reach.start, top);
      }
    } finally {
      joinBackground();
    }
  }

  /** Gives Q and Z a window's steps, in so many slices of rows. */
  private accumulate(top: number, next: number, end: number, slices: number): void {
    const { q, z } = this.pencil;
    const rows = (z ?? q)?.rows ?? 0;
    for (let first = 0, size = 8 * Math.ceil(rows / (8 * slices)); first < rows; first += size) {
      if (q) replaySteps(this.forQ, top, next, end, q, first, Math.min(rows, first + size));
      if (z) replaySteps(this.forZ, top, next, end, z, first, Math.min(rows, first + size));
    }
  }
}
