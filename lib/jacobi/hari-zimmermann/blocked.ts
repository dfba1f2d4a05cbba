// Novaković and Singer's block-oriented sweep of the one-sided Hari–Zimmermann method. The pairs of blocks in a step
// are disjoint, and are spread over the threads.
import { congruenceBlock } from '../../core/crossovers.js';
import type { Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { identity } from '../../primitives/dense/entries.js';
import { range } from '../../primitives/dense/permutations.js';
import {
  type Block,
  type BlockPair,
  gatherColumns,
  gatherPivot,
  indicesOf,
  multiplyPairs,
  partition,
  scatterColumns,
  scatterPivot,
} from '../blocks.js';
import { modulusStep } from '../orderings.js';
import { concurrently, copy, gemm } from '../../kernels/index.js';
import type { Subproblem } from '../../kernels/pivot-sweep.js';
import { sweepPointwise } from './pointwise.js';
import { sweepSubproblems } from '../hermitian/subproblems.js';
import { type Departure, isSettled } from '../hermitian/convergence.js';

/** A transformation with larger entries cancels too much to be applied in one piece. */
const LARGEST_GROWTH = 4;

/** A column whose square shrinks by more than this leaves too few digits in the Gram matrix to steer by. */
const LARGEST_SHRINKING = 1e8;

/** F or G, with room for its Gram matrix. */
interface Side {
  readonly factor: Matrix;
  readonly gram: Matrix;
}

interface Sweep {
  readonly sides: readonly [Side, Side];
  /** The blocks whose own Gram matrices an earlier step left, which saves two products in three. */
  readonly known: Set<Block>;
  readonly tolerance: number;
}

function formPivots({ sides, known }: Sweep, pairs: BlockPair[]): void {
  const wanted = [...pairs, ...pairs.flat().flatMap((p): BlockPair[] => (known.has(p) ? [] : [[p, p]]))];
  for (const { factor, gram } of sides) {
    const columns = (p: Block) => factor.columns(p.from, p.count);
    const corner = (p: Block, q: Block) => gram.block(p.from, q.from, p.count, q.count);
    concurrently(() => wanted.forEach(([p, q]) => gemm(1, columns(p).h, columns(q), 0, corner(p, q))));
    for (const [p, q] of pairs) copy(corner(p, q).h, corner(q, p));
  }
}

/** The pointwise method on two block columns, for where their Gram matrices say too little. */
function treatPointwise(ws: Workspace, { sides, known, tolerance }: Sweep, pair: BlockPair): Departure {
  const both = sides.map(({ factor }) => gatherColumns(ws, factor, pair));
  const departure = sweepPointwise(ws, both[0], both[1], tolerance);
  sides.forEach(({ factor }, k) => scatterColumns(both[k], factor, pair));
  pair.forEach((p) => known.delete(p));
  return departure;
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

/** Gives each of some disjoint pairs of blocks one two-sided sweep on its Gram matrices. */
function treatPairs(ws: Workspace, sweep: Sweep, pairs: BlockPair[]): Departure {
  const { sides, known, tolerance } = sweep;
  formPivots(sweep, pairs);
  const subproblems = pairs.map((pair) => {
    const [a, b] = sides.map(({ gram }) => gatherPivot(ws, gram, pair));
    return { a, b, v: identity(ws, a.cols) };
  });
  const moves = new Map<BlockPair, Matrix>();
  const departures = sweepSubproblems(ws, subproblems, tolerance).map((departure, k) => {
    const [pair, { a, b, v }] = [pairs[k], subproblems[k]];
    pair.forEach((p) => known.add(p));
    if (departure <= tolerance || (isSettled(departure, tolerance) && !keepsColumnsInPlace(v))) return departure;
    const squares = indicesOf(pair).map((j) => sides[0].gram.get(j, j));
    if (!(departure <= 1 && isTrustworthy(subproblems[k], squares)))
      return ws.frame(() => treatPointwise(ws, sweep, pair));
    [a, b].forEach((pivot, side) => scatterPivot(pivot, sides[side].gram, pair));
    moves.set(pair, v);
    return departure;
  });
  for (const { factor } of sides) multiplyPairs(ws, factor, [...moves.keys()], [...moves.values()]);
  return Math.max(0, ...departures);
}

/** G has unit columns, and the squares of F's column norms are in range. */
export function sweepBlocked(ws: Workspace, f: Matrix, g: Matrix, tolerance: number): Departure {
  const blocks = partition(f.cols, congruenceBlock());
  return ws.frame(() => {
    const side = (factor: Matrix) => ({ factor, gram: ws.uncleared(f.cols, f.cols) });
    const sweep: Sweep = { sides: [side(f), side(g)], known: new Set(), tolerance };
    const departures = blocks.map((_, t) => {
      const pairs = modulusStep(blocks.length, t).map(([i, j]): BlockPair => [blocks[i], blocks[j]]);
      return ws.frame(() => treatPairs(ws, sweep, pairs));
    });
    return Math.max(...departures);
  });
}
