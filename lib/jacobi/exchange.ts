// The sweep driver of the block methods. A method says how to treat disjoint pairs of blocks, an ordering says which
// pairs make a step, and an exchange says where the blocks are: all in this process, or spread over several.
import type { Matrix } from '../core/matrix.js';
import type { Block, BlockPair } from './blocks.js';
import type { Pair } from './orderings.js';

/**
 * Blocks of columns, numbered from 0 and none empty, of which each process holds some among the columns of its own
 * matrices. All processes call `meet`, `sum` and `max` together, in the same order.
 */
export interface Exchange {
  /** The blocks in all processes. */
  readonly count: number;
  /** The columns of the largest. */
  readonly widest: number;
  /** Where block k lies, if this process holds it. That lasts until the next `meet`. */
  locate(k: number): Block | undefined;
  /**
   * Moves blocks, any of them, so that the two of each pair are in one process. The pairs are the same everywhere and
   * disjoint, but one may name a block twice. A block takes along its columns of each matrix in `cargo`.
   */
  meet(pairs: readonly Pair[], cargo: readonly Matrix[]): void;
  /** Overwrites x, which has dense columns, with its sum over the processes. */
  sum(x: Matrix): void;
  /** The largest x of any process. */
  max(x: number): number;
}

/** The exchange of a process that holds every block, so that nothing moves. */
export function inOneProcess(partition: readonly Block[]): Exchange {
  const blocks = partition.filter(({ count }) => count > 0);
  const widest = blocks.reduce((most, { count }) => Math.max(most, count), 0);
  return { count: blocks.length, widest, locate: (k) => blocks[k], meet() {}, sum() {}, max: (x) => x };
}

/** The blocks that this process holds, by their numbers. */
export function heldBlocks(exchange: Exchange): Map<number, Block> {
  const held = new Map<number, Block>();
  for (let k = 0; k < exchange.count; k++) {
    const block = exchange.locate(k);
    if (block) held.set(k, block);
  }
  return held;
}

/**
 * Runs the steps of an ordering, and returns the largest result of `treat` in any process. That gets the pairs of a
 * step that lie in this process, perhaps none, and spreads them over the threads. It must keep all that it knows of a
 * block in the `cargo`.
 */
export function sweepBlocks(
  exchange: Exchange,
  steps: Iterable<readonly Pair[]>,
  cargo: readonly Matrix[],
  treat: (pairs: BlockPair[]) => number,
): number {
  let largest = 0;
  for (const step of steps) {
    exchange.meet(step, cargo);
    const here = step.filter(([i]) => exchange.locate(i));
    const result = treat(here.map(([i, j]) => [exchange.locate(i)!, exchange.locate(j)!]));
    largest = Math.max(largest, result);
  }
  // Processes need not agree on the order of a NaN.
  return exchange.max(Number.isNaN(largest) ? Infinity : largest);
}
