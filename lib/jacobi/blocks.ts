// Partitions into blocks, and the moves that block Jacobi methods make on pairs of them.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { range } from '../primitives/dense/permutations.js';
import { concurrently, copy, gemm } from '../kernels/index.js';

/** The indices from `from` up to `from + count`. */
export interface Block {
  readonly from: number;
  readonly count: number;
}

export type BlockPair = readonly [Block, Block];

/** Cuts n indices into blocks of nearly one size, at most `size`. Their number is even, so all can pair off. */
export function partition(n: number, size: number): Block[] {
  const blocks = 2 * Math.max(1, Math.ceil(n / (2 * size)));
  const edge = (k: number) => Math.ceil((k * n) / blocks);
  return Array.from({ length: blocks }, (_, k) => ({ from: edge(k), count: edge(k + 1) - edge(k) }));
}

/** The indices of the first block, then those of the second. */
export const indicesOf = ([p, q]: BlockPair): number[] =>
  range(p.count + q.count).map((k) => (k < p.count ? p.from + k : q.from + k - p.count));

/** The columns of both blocks side by side, in scratch memory. */
export function gatherColumns(ws: Workspace, a: Operand, [p, q]: BlockPair): Matrix {
  const both = ws.uncleared(a.rows, p.count + q.count, a.width);
  copy(a.columns(p.from, p.count), both.columns(0, p.count));
  copy(a.columns(q.from, q.count), both.columns(p.count));
  return both;
}

/** The reverse of `gatherColumns`. */
export function scatterColumns(both: Operand, a: Matrix, [p, q]: BlockPair): void {
  copy(both.columns(0, p.count), a.columns(p.from, p.count));
  copy(both.columns(p.count), a.columns(q.from, q.count));
}

/** Calls `visit` with each of the four blocks that a pair cuts out of a, and with its place in `pivot`. */
function forEachCorner(a: Matrix, pivot: Matrix, pair: BlockPair, visit: (part: Matrix, place: Matrix) => void): void {
  pair.forEach((rows, i) =>
    pair.forEach((cols, j) => {
      const place = pivot.block(i * pair[0].count, j * pair[0].count, rows.count, cols.count);
      visit(a.block(rows.from, cols.from, rows.count, cols.count), place);
    }),
  );
}

/** The pivot submatrix, where the rows and the columns of both blocks cross, in scratch memory. */
export function gatherPivot(ws: Workspace, a: Matrix, pair: BlockPair): Matrix {
  const order = pair[0].count + pair[1].count;
  const pivot = ws.uncleared(order, order, a.width);
  forEachCorner(a, pivot, pair, copy);
  return pivot;
}

/** The reverse of `gatherPivot`. */
export function scatterPivot(pivot: Matrix, a: Matrix, pair: BlockPair): void {
  forEachCorner(a, pivot, pair, (part, place) => copy(place, part));
}

/**
 * Multiplies the columns of each of some disjoint pairs by its own square factor, with the pairs spread over the
 * threads. For rows, pass the transpose. It takes up to a's size in scratch.
 */
export function multiplyPairs(
  ws: Workspace,
  a: Matrix,
  pairs: readonly BlockPair[],
  factors: readonly Operand[],
): void {
  ws.frame(() => {
    const old = pairs.map((pair) => gatherColumns(ws, a, pair));
    concurrently(() =>
      pairs.forEach(([p, q], k) => {
        gemm(1, old[k], factors[k].columns(0, p.count), 0, a.columns(p.from, p.count));
        gemm(1, old[k], factors[k].columns(p.count), 0, a.columns(q.from, q.count));
      }),
    );
  });
}
