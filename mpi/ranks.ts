// The exchange of blocks among the ranks of a job. Each rank has the same even number of slots, each as wide as a block.
import { Matrix } from '../lib/core/matrix.js';
import { type Block, cutInto } from '../lib/jacobi/blocks.js';
import type { Exchange } from '../lib/jacobi/exchange.js';
import type { Pair } from '../lib/jacobi/orderings.js';
import { range } from '../lib/primitives/dense/permutations.js';
import type { Communicator } from './communicator.js';
import { copyColumns, type Move, type Place, Transfers } from './transfer.js';

export class AcrossRanks implements Exchange {
  readonly count: number;
  readonly widest: number;
  /** The columns of each rank's matrices. */
  readonly columns: number;
  readonly transfers: Transfers;
  private readonly blocks: Block[];
  private readonly slots: number;
  /** Where each block lies. Every rank keeps the whole list. */
  private places: Place[];

  /** Cuts n columns into blocks of at most `size`, and at least one pair for each rank as far as they go. */
  constructor(
    private readonly communicator: Communicator,
    n: number,
    size: number,
  ) {
    this.slots = 2 * Math.max(1, Math.ceil(n / (2 * size * communicator.size)));
    this.count = Math.min(n, this.slots * communicator.size);
    this.blocks = cutInto(n, this.count);
    this.widest = this.blocks[0]?.count ?? 0;
    this.columns = this.slots * this.widest;
    this.places = this.blocks.map((_, k) => ({
      rank: Math.floor(k / this.slots),
      column: (k % this.slots) * this.widest,
    }));
    this.transfers = new Transfers(communicator);
  }

  /** Where each of the n columns lies. */
  get placesOfColumns(): Place[] {
    return this.places.flatMap(({ rank, column }, k) =>
      range(this.blocks[k].count).map((j) => ({ rank, column: column + j })),
    );
  }

  locate(k: number): Block | undefined {
    const { rank, column } = this.places[k];
    return rank === this.communicator.rank ? { from: column, count: this.blocks[k].count } : undefined;
  }

  meet(pairs: readonly Pair[], cargo: readonly Matrix[]): void {
    const ranks = this.assign(pairs);
    const free = range(this.communicator.size).map(() => new Set(range(this.slots).map((slot) => slot * this.widest)));
    this.places.forEach(({ rank, column }, k) => rank === ranks[k] && free[rank].delete(column));
    const moves: Move[] = [];
    this.places = this.places.map((from, k) => {
      const rank = ranks[k];
      if (from.rank === rank) return from;
      const [column] = free[rank];
      free[rank].delete(column);
      moves.push({ from, to: { rank, column }, count: this.blocks[k].count });
      return { rank, column };
    });
    if (moves.length > 0) for (const matrix of cargo) this.transfers.run(moves, matrix, matrix);
  }

  sum(x: Matrix): void {
    const mine = Matrix.of(new Float64Array(x.rows * x.cols * x.width), x.rows, x.cols, x.width);
    copyColumns(x, mine);
    copyColumns(Matrix.of(this.communicator.reduce('sum', mine.data), x.rows, x.cols, x.width), x);
  }

  max(x: number): number {
    return this.communicator.reduce('max', Float64Array.of(x))[0];
  }

  /** A rank for each block, with the same load for all. A pair goes where one of its blocks is, if there is room. */
  private assign(pairs: readonly Pair[]): number[] {
    const { places } = this;
    const room = new Array<number>(this.communicator.size).fill(this.slots);
    const ranks = new Array<number>(this.count);
    const settle = (group: readonly number[], rank: number) => {
      if (ranks[group[0]] !== undefined || room[rank] < group.length) return;
      room[rank] -= group.length;
      for (const k of group) ranks[k] = rank;
    };
    const paired = new Set(pairs.flat());
    for (const groups of [pairs, range(this.count).flatMap((k) => (paired.has(k) ? [] : [[k]]))]) {
      const homes = groups.map((group) => group.map((k) => places[k].rank).sort((x, y) => x - y));
      groups.forEach((group, at) => homes[at][0] === homes[at].at(-1) && settle(group, homes[at][0]));
      groups.forEach((group, at) =>
        settle(
          group,
          homes[at].reduce((x, y) => (room[y] > room[x] ? y : x)),
        ),
      );
      for (const group of groups)
        settle(
          group,
          room.findIndex((left) => left >= group.length),
        );
    }
    return ranks;
  }
}
