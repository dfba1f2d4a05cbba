// Partitions into blocks, and the moves that block Jacobi methods make on pairs of them.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { deferrableCopy } from '../kernels/deferrable-copy.js';
import { concurrently, copy, gemm } from '../kernels/index.js';
import { range } from '../primitives/dense/permutations.js';

/** The indices from `from` up to `from + count`. */
export interface Block {
  readonly from: number;
  readonly count: number;
}

export type BlockPair = readonly [Block, Block];

/** Disjoint blocks that are taken as one, in this order. Most groups are pairs. */
export type Group = readonly Block[];

/** Cuts n indices into this many blocks of nearly one size. The first is as large as any. */
export function cutInto(n: number, blocks: number): Block[] {
  const edge = (k: number) => Math.ceil((k * n) / blocks);
  return range(blocks).map((k) => ({ from: edge(k), count: edge(k + 1) - edge(k) }));
}

/** Cuts n indices into blocks of at most `size`. Their number is even, so all can pair off. */
export const partition = (n: number, size: number): Block[] => cutInto(n, 2 * Math.max(1, Math.ceil(n / (2 * size))));

export const sizeOf = (group: Group): number => group.reduce((sum, { count }) => sum + count, 0);

export const indicesOf = (group: Group): number[] =>
  group.flatMap(({ from, count }) => range(count).map((k) => from + k));

export const columnsOf = (a: Matrix, { from, count }: Block): Matrix => a.columns(from, count);

/** Those of n indices that lie outside a group, in the fewest blocks. */
export function complement(n: number, group: Group): Block[] {
  let from = 0;
  return [...[...group].sort((p, q) => p.from - q.from), { from: n, count: 0 }].flatMap((block) => {
    const gap = { from, count: block.from - from };
    from = Math.max(from, block.from + block.count);
    return gap.count > 0 ? gap : [];
  });
}

/** Calls `visit` with each block, and the place where it starts once the group is gathered. */
function forEachBlock(group: Group, visit: (block: Block, place: number) => void): void {
  group.reduce((place, block) => (visit(block, place), place + block.count), 0);
}

/** The columns of a group side by side, in scratch memory. */
export function gatherColumns(ws: Workspace, a: Operand, group: Group): Matrix {
  const all = ws.uncleared(a.rows, sizeOf(group), a.width);
  forEachBlock(group, ({ from, count }, place) => copy(a.columns(from, count), all.columns(place, count)));
  return all;
}

/** The reverse of `gatherColumns`. */
export function scatterColumns(all: Operand, a: Matrix, group: Group): void {
  forEachBlock(group, ({ from, count }, place) => copy(all.columns(place, count), a.columns(from, count)));
}

/** Calls `visit` with each block that two groups cut out of a, and with its place in `pivot`. */
function forEachCorner(a: Matrix, pivot: Matrix, rows: Group, cols: Group, visit: typeof deferrableCopy): void {
  forEachBlock(rows, (p, i) =>
    forEachBlock(cols, (q, j) => visit(a.block(p.from, q.from, p.count, q.count), pivot.block(i, j, p.count, q.count))),
  );
}

/** The pivot submatrix, where the columns of a group cross its rows, or other rows, in scratch memory. */
export function gatherPivot(ws: Workspace, a: Matrix, cols: Group, rows: Group = cols): Matrix {
  const pivot = ws.uncleared(sizeOf(rows), sizeOf(cols), a.width);
  forEachCorner(a, pivot, rows, cols, copy);
  return pivot;
}

/** The reverse of `gatherPivot`. */
export function scatterPivot(pivot: Matrix, a: Matrix, cols: Group, rows: Group = cols): void {
  forEachCorner(a, pivot, rows, cols, (part, place) => copy(place, part));
}

/** Rows that one thread multiplies at a time. Small shares keep the threads evenly busy. */
const SHARE = 192;

/**
 * Multiplies the columns of each of some disjoint groups by its own square factor, on the threads, but for the rows
 * that are `spared`. For rows, pass the transpose. It takes up to a's size in scratch.
 */
export function multiplyPairs(
  ws: Workspace,
  a: Matrix,
  groups: readonly Group[],
  factors: readonly Operand[],
  spared: readonly Group[] = [],
): void {
  ws.frame(() => {
    const parts: { old: Matrix; from: Matrix; factor: Operand; place: number }[] = [];
    groups.forEach((group, k) => {
      const size = sizeOf(group);
      const all = a.hasDenseColumns ? ws.uncleared(a.rows, size, a.width) : ws.uncleared(size, a.rows, a.width).t;
      for (const rows of complement(a.rows, spared[k] ?? [])) {
        for (let top = rows.from, end = top + rows.count; top < end; top += SHARE) {
          const old = all.block(top, 0, Math.min(SHARE, end - top));
          forEachBlock(group, ({ from, count }, place) => {
            parts.push({ old, from: a.block(top, from, old.rows, count), factor: factors[k], place });
          });
        }
      }
    });
    concurrently(() => parts.forEach(({ old, from, place }) => deferrableCopy(from, old.columns(place, from.cols))));
    concurrently(() =>
      parts.forEach(({ old, from, factor, place }) => gemm(1, old, factor.columns(place, from.cols), 0, from)),
    );
  });
}
