// Moves columns between processes, by a list of moves that all of them have.
import { Matrix } from '../lib/core/matrix.js';
import { copy } from '../lib/kernels/index.js';
import type { Communicator } from './communicator.js';

/** A column of one process's matrix. */
export interface Place {
  readonly rank: number;
  readonly column: number;
}

export interface Move {
  readonly from: Place;
  readonly to: Place;
  readonly count: number;
}

/** Copies dense columns between any two memories. */
export function copyColumns(source: Matrix, target: Matrix): void {
  if (source.data === target.data) return copy(source, target);
  for (let j = 0; j < source.cols; j++) {
    const top = source.index(0, j);
    target.data.set(source.data.subarray(top, top + source.rows * source.width), target.index(0, j));
  }
}

export class Transfers {
  private buffer = new Float64Array(0);

  constructor(private readonly communicator: Communicator) {}

  /** All columns are read before any is written, so the target may be the source. It buffers one share and one message. */
  run(moves: readonly Move[], source: Matrix, target: Matrix): void {
    const { rank, size } = this.communicator;
    const { rows, width } = source;
    const [outgoing, incoming] = [0, 1].map(() => Array.from({ length: size }, (): Move[] => []));
    for (const move of moves) {
      const shift = (move.to.rank + size - move.from.rank) % size;
      if (move.from.rank === rank) outgoing[shift].push(move);
      if (move.to.rank === rank) incoming[shift].push(move);
    }
    const doubles = (list: Move[]) => list.reduce((sum, { count }) => sum + count * rows * width, 0);
    const sent = doubles(outgoing.flat());
    const needed = sent + Math.max(0, ...incoming.slice(1).map(doubles));
    if (this.buffer.length < needed) this.buffer = new Float64Array(needed);
    const forEachPart = (list: Move[], message: Float64Array, visit: (move: Move, part: Matrix) => void) => {
      const columns = Matrix.of(
        message,
        rows,
        list.reduce((sum, { count }) => sum + count, 0),
        width,
      );
      list.reduce((at, move) => (visit(move, columns.columns(at, move.count)), at + move.count), 0);
    };
    let end = 0;
    const messages = outgoing.map((list) => {
      const message = this.buffer.subarray(end, (end += doubles(list)));
      forEachPart(list, message, ({ from, count }, part) => copyColumns(source.columns(from.column, count), part));
      return message;
    });
    incoming.forEach((list, shift) => {
      const message = shift === 0 ? messages[0] : this.buffer.subarray(sent, sent + doubles(list));
      if (shift > 0) this.communicator.shift(shift, messages[shift], message);
      forEachPart(list, message, ({ to, count }, part) => copyColumns(part, target.columns(to.column, count)));
    });
  }
}
