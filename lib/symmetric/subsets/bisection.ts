// Chosen eigenvalues of a symmetric tridiagonal matrix, by Barth, Martin and Wilkinson's bisection. Each is that of a
// matrix whose entries differ from the given ones in their last digits, so small values keep whatever relative accuracy
// the entries give them.
import { EPSILON } from '../../core/scalars.js';
import { rootFreeQr } from '../root-free-qr.js';
import { Brackets, type Counter, PROBES } from './brackets.js';
import { type Block, bracketsOf, countsUpTo, sturmCounter } from './sturm.js';

/** The `count` values that follow the `first` smallest, or those in (`above`, `upTo`], whose ends may be infinite. */
export type Subset =
  { readonly first: number; readonly count: number } | { readonly above: number; readonly upTo: number };

/** What one block gives to a subset: `count` values, which follow its `rank` smallest. */
export interface Share {
  readonly block: Block;
  readonly rank: number;
  readonly count: number;
}

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

function counterOfAll(blocks: readonly Block[]): Counter {
  const [counters, own, given] = [blocks.map(sturmCounter), new Float64Array(PROBES), new Float64Array(PROBES)];
  return (points) => {
    given.set(points);
    points.fill(0);
    counters.forEach((counter, b) => {
      for (let k = 0; k < PROBES; k++) own[k] = given[k] * blocks[b].factor || Math.sign(given[k]) * Number.MIN_VALUE;
      counter(own);
      for (let k = 0; k < PROBES; k++) points[k] += own[k];
    });
  };
}

/** How many of the `count` smallest values each block has. Of equal values, those of earlier blocks come first. */
function countsOfSmallest(blocks: readonly Block[], count: number): number[] {
  const orders = blocks.map(({ d }) => d.length);
  if (count === sum(orders)) return orders;
  if (count === 0 || blocks.length === 1) return blocks.map(() => count);
  const most = Number.MAX_VALUE;
  const { lower, upper } = new Brackets(counterOfAll(blocks), count - 1, 1, -most, most).narrow();
  const sure = countsUpTo(blocks, lower[0] === -most ? -Infinity : lower[0]);
  const possible = countsUpTo(blocks, upper[0] === most ? Infinity : upper[0]);
  let missing = count - sum(sure);
  return sure.map((own, b) => {
    const more = Math.max(0, Math.min(missing, possible[b] - own));
    missing -= more;
    return own + more;
  });
}

/** Finds which values of which blocks make up a subset. */
export function sharesOf(blocks: readonly Block[], subset: Subset): Share[] {
  const [from, to] =
    'first' in subset
      ? [countsOfSmallest(blocks, subset.first), countsOfSmallest(blocks, subset.first + subset.count)]
      : [countsUpTo(blocks, subset.above), countsUpTo(blocks, subset.upTo)];
  return blocks.map((block, b) => ({ block, rank: from[b], count: to[b] - from[b] })).filter(({ count }) => count > 0);
}

export const sizeOf = (shares: readonly Share[]): number => sum(shares.map(({ count }) => count));

/** A share's values, ascending, in the scale of its block. `tolerance` is absolute, in the scale of the whole matrix. */
export function bisect({ block, rank, count }: Share, tolerance: number = 0): Float64Array {
  if (block.d.length === 1) return block.d;
  return bracketsOf(block, rank, count).narrow(tolerance * block.factor).upper;
}

/** The part of a block's values from which it is faster to let QR iteration guess them all. */
const GUESS_FROM = 1 / 5;

/** The same values to full accuracy, and sooner if they are many. */
export function bisectFromGuesses(share: Share): Float64Array {
  const { block, rank, count } = share;
  if (block.d.length === 1 || count < GUESS_FROM * block.d.length) return bisect(share);
  const all = block.d.slice();
  rootFreeQr(all, block.e.slice());
  const guesses = all.subarray(rank, rank + count);
  const brackets = bracketsOf(block, rank, count);
  brackets.guess(guesses, (j) => 4 * EPSILON * Math.abs(guesses[j]));
  return brackets.narrow().upper;
}
