// Novaković and Singer's blocked sweep of the one-sided Hari–Zimmermann method, and without G of one-sided Jacobi. The
// pairs of blocks in a step are disjoint, and are spread over the threads and the processes.
import type { Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { concurrently, copy, gemm } from '../../kernels/index.js';
import type { Subproblem } from '../../kernels/pivot-sweep.js';
import { identity } from '../../primitives/dense/entries.js';
import { range } from '../../primitives/dense/permutations.js';
import {
  type Block,
  type BlockPair,
  columnsOf,
  gatherColumns,
  multiplyPairs,
  scatterColumns,
  sizeOf,
} from '../blocks.js';
import { type Exchange, sweepBlocks } from '../exchange.js';
import { type Departure, isSettled } from '../hermitian/convergence.js';
import { sweepSubproblems } from '../hermitian/subproblems.js';
import type { Pair } from '../orderings.js';
import { type Factors, matricesOf, sweepPointwise } from './pointwise.js';

/** A transformation with larger entries cancels too much to be applied in one piece. */
const LARGEST_GROWTH = 4;

/** A column whose square shrinks by more than this leaves too few digits in the Gram matrix to steer by. */
const LARGEST_SHRINKING = 1e8;

export interface BlockedOptions {
  readonly tolerance: number;
  /** The sweeps that a pair's Gram matrices get at most: 1 if block-oriented, and none where squares are out of range. */
  readonly innerSweeps: number;
}

/** F or G, and under each block's columns its own Gram matrix. Where an earlier step left that, it saves two products in three. */
interface Side {
  readonly factor: Matrix;
  readonly grams: Matrix;
}

const ownGram = ({ grams }: Side, { from, count }: Block): Matrix => grams.block(0, from, count, count);
const forget = (side: Side, block: Block): void => ownGram(side, block).set(0, 0, NaN);

/** The diagonal blocks of a pair's Gram matrix. */
const corners = (pivot: Matrix, [p]: BlockPair): Matrix[] => [
  pivot.block(0, 0, p.count, p.count),
  pivot.block(p.count, p.count),
];

function formPivots(ws: Workspace, side: Side, pairs: BlockPair[]): Matrix[] {
  const pivots = pairs.map((pair) => ws.uncleared(sizeOf(pair), sizeOf(pair)));
  const multiply = (p: Block, q: Block, gram: Matrix) =>
    gemm(1, columnsOf(side.factor, p).h, columnsOf(side.factor, q), 0, gram);
  concurrently(() =>
    pairs.forEach(([p, q], k) => {
      multiply(p, q, pivots[k].block(0, p.count, p.count));
      for (const block of [p, q])
        if (Number.isNaN(ownGram(side, block).get(0, 0))) multiply(block, block, ownGram(side, block));
    }),
  );
  pairs.forEach((pair, k) => {
    const cut = pair[0].count;
    copy(pivots[k].block(0, cut, cut).h, pivots[k].block(cut, 0, pair[1].count, cut));
    corners(pivots[k], pair).forEach((corner, at) => copy(ownGram(side, pair[at]), corner));
  });
  return pivots;
}

/** The pointwise method on two block columns, for where their Gram matrices say too little. */
function treatPointwise(ws: Workspace, factors: Factors, pair: BlockPair, tolerance: number): Departure {
  return ws.frame(() => {
    const [f, g, z] = [factors.f, factors.g, factors.z].map((matrix) => matrix && gatherColumns(ws, matrix, pair));
    const both = { f: f!, g, z };
    const departure = sweepPointwise(ws, both, tolerance);
    matricesOf(factors).forEach((matrix, k) => scatterColumns(matricesOf(both)[k], matrix, pair));
    return departure;
  });
}

/** Whether to apply v whole. It took a pivot of F's Gram matrix from the diagonal `squares` to a. */
function isTrustworthy({ a, v }: Subproblem, squares: number[]): boolean {
  const { data, rows, width } = v;
  for (let j = 0; j < v.cols; j++) {
    let terms = 0;
    for (let i = 0, at = v.index(0, j); i < rows; i++, at += width) {
      const size = data[at] * data[at] + (width === 2 ? data[at + 1] * data[at + 1] : 0);
      if (!(size <= LARGEST_GROWTH * LARGEST_GROWTH)) return false;
      terms += size * squares[i];
    }
    if (!(terms <= LARGEST_SHRINKING * a.get(j, j))) return false;
  }
  return true;
}

const keepsColumnsInPlace = (v: Matrix): boolean => range(v.cols).every((j) => v.abs(j, j) > 0.9);

/** Gives each of some disjoint pairs of blocks two-sided sweeps on its Gram matrices. */
function treatPairs(
  ws: Workspace,
  factors: Factors,
  sides: Side[],
  pairs: BlockPair[],
  options: BlockedOptions,
): Departure {
  const { tolerance, innerSweeps } = options;
  const pivots = sides.map((side) => formPivots(ws, side, pairs));
  const subproblems = pivots[0].map((a, k) => ({ a, b: pivots[1]?.[k], v: identity(ws, a.cols) }));
  const squares = pivots[0].map((a) => range(a.cols).map((j) => a.get(j, j)));
  const moves = new Map<BlockPair, Matrix>();
  const departures = sweepSubproblems(ws, subproblems, tolerance, innerSweeps).map((departure, k) => {
    const [pair, { v }] = [pairs[k], subproblems[k]];
    if (departure <= tolerance || (isSettled(departure, tolerance) && !keepsColumnsInPlace(v))) return departure;
    if (!(departure <= 1 && isTrustworthy(subproblems[k], squares[k]))) {
      for (const side of sides) for (const block of pair) forget(side, block);
      return treatPointwise(ws, factors, pair, tolerance);
    }
    sides.forEach((side, s) =>
      corners(pivots[s][k], pair).forEach((corner, at) => copy(corner, ownGram(side, pair[at]))),
    );
    moves.set(pair, v);
    return departure;
  });
  for (const matrix of matricesOf(factors)) multiplyPairs(ws, matrix, [...moves.keys()], [...moves.values()]);
  return Math.max(0, ...departures);
}

/** One sweep, of the given steps. G has unit columns. */
export function sweepBlocked(
  ws: Workspace,
  exchange: Exchange,
  steps: Iterable<readonly Pair[]>,
  factors: Factors,
  options: BlockedOptions,
): Departure {
  return ws.frame(() => {
    const sides = [factors.f, factors.g].flatMap((factor) =>
      factor ? { factor, grams: ws.matrix(exchange.widest, factor.cols) } : [],
    );
    for (const side of sides) for (let from = 0; from < side.factor.cols; from++) forget(side, { from, count: 1 });
    const cargo = [...matricesOf(factors), ...sides.map(({ grams }) => grams)];
    return sweepBlocks(exchange, steps, cargo, (pairs) =>
      options.innerSweeps > 0
        ? ws.frame(() => treatPairs(ws, factors, sides, pairs, options))
        : Math.max(0, ...pairs.map((pair) => treatPointwise(ws, factors, pair, options.tolerance))),
    );
  });
}

/** The entries of scratch that `sweepBlocked` takes, for factors with this many rows in all and at most. */
export const blockedScratch = (allRows: number, mostRows: number, cols: number, widest: number): number =>
  (mostRows + 8 * widest + 16) * cols + 2 * allRows * (widest + 1);
