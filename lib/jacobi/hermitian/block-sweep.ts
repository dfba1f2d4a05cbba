// Hari's block Jacobi method, for a Hermitian matrix or a definite pair.
import { congruenceBlock } from '../../core/crossovers.js';
import type { Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { identity } from '../../primitives/dense/entries.js';
import { type BlockPair, gatherPivot, multiplyPairs, partition, scatterPivot } from '../blocks.js';
import { copy } from '../../kernels/index.js';
import { sweepSubproblems } from './subproblems.js';
import { type Departure, isSettled, type Ordering, sweepPairs } from './convergence.js';
import { diagonalPivoting, type Pencil } from './element-sweep.js';

/** a ← Zᴴ·a·Z, where Z acts on a pair of blocks, and `pivot` is what it leaves where they cross. */
function transformBothSides(ws: Workspace, a: Matrix, pair: BlockPair, z: Matrix, pivot: Matrix): void {
  multiplyPairs(ws, a, [pair], [z]);
  for (const { from, count } of pair) {
    const end = from + count;
    copy(a.block(0, from, from, count).h, a.block(from, 0, count, from));
    copy(a.block(end, from, a.rows - end, count).h, a.block(from, end, count));
  }
  scatterPivot(pivot, a, pair);
}

function treatPair(ws: Workspace, { a, b, v }: Pencil, pair: BlockPair, tolerance: number): Departure {
  const [aPivot, bPivot] = [gatherPivot(ws, a, pair), b && gatherPivot(ws, b, pair)];
  const z = identity(ws, aPivot.cols);
  const [departure] = sweepSubproblems(ws, [{ a: aPivot, b: bPivot, v: z }], tolerance);
  if (isSettled(departure, tolerance)) return departure;
  transformBothSides(ws, a, pair, z, aPivot);
  if (b && bPivot) transformBothSides(ws, b, pair, z, bPivot);
  if (v) multiplyPairs(ws, v, [pair], [z]);
  return departure;
}

/** De Rijk's ordering is the one that keeps the partition: the largest diagonal entries move into the next block. */
export function sweepHermitianBlocks(ws: Workspace, pencil: Pencil, ordering: Ordering, tolerance: number): Departure {
  const blocks = partition(pencil.a.cols, congruenceBlock());
  const select = diagonalPivoting(pencil);
  const fillBlock = (k: number) => {
    for (let i = 0; i < blocks[k].count; i++) select(blocks[k].from + i);
  };
  return sweepPairs(blocks.length, ordering, fillBlock, (i, j) =>
    ws.frame(() => treatPair(ws, pencil, [blocks[i], blocks[j]], tolerance)),
  );
}
