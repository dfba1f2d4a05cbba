// The CSD of two blocks with orthonormal columns. If one is wider than tall, they are completed to a square unitary
// matrix, since that can be turned into the narrow case.
import { type Matrix, UPPER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone, setIdentity } from '../primitives/dense/entries.js';
import { cycleColumns } from '../primitives/dense/permutations.js';
import { copy } from '../kernels/index.js';
import { factorQr } from '../qr/factor.js';
import { csdScratch, decomposeCs } from './complete.js';
import { decomposeNarrow, narrowScratch } from './narrow.js';
import type { Blocks, CsdFactors } from './types.js';

/** The rows that are left of a block: a tall one gives way to the triangle of its QR factorization. */
const keptRows = (rows: number, cols: number): number => (rows > 2 * cols ? cols : rows);

/** A block that is not tall, and what it takes to carry its left factor over to the given block. */
interface Compressed {
  readonly block: Matrix;
  readonly u: Matrix | undefined;
  restore(): void;
}

function compress(ws: Workspace, block: Matrix, u: Matrix | undefined): Compressed {
  const { rows, cols } = block;
  if (keptRows(rows, cols) === rows) return { block, u, restore() {} };
  const q = factorQr(ws, block, ws.vector(cols));
  if (u) setIdentity(u);
  return {
    block: clone(ws, block.block(0, 0, cols), UPPER),
    u: u?.block(0, 0, cols, cols),
    restore: () => u && q.apply(ws, u),
  };
}

/** A unitary matrix whose left blocks are the given ones. */
function complete(ws: Workspace, top: Matrix, bottom: Matrix): Blocks {
  const { rows: p, cols: q } = top;
  const basis = ws.matrix(p + bottom.rows, p + bottom.rows - q);
  setIdentity(basis.block(q, 0));
  ws.frame(() => {
    const x = ws.matrix(basis.rows, q);
    copy(top, x.block(0, 0, p));
    copy(bottom, x.block(p, 0));
    factorQr(ws, x, ws.vector(q)).apply(ws, basis);
  });
  return { x11: top, x12: basis.block(0, 0, p), x21: bottom, x22: basis.block(p, 0) };
}

/** As `decomposeCs`, for the left blocks alone. */
export function decomposeTwoByOne(
  ws: Workspace,
  x11: Matrix,
  x21: Matrix,
  theta: Float64Array,
  { u1, u2, v1t }: CsdFactors,
): number {
  const top = compress(ws, x11, u1);
  const bottom = compress(ws, x21, u2);
  const factors = { u1: top.u, u2: bottom.u, v1t };
  const info =
    theta.length === x11.cols
      ? decomposeNarrow(ws, top.block, bottom.block, theta, factors)
      : decomposeCs(ws, complete(ws, top.block, bottom.block), theta, factors);
  top.restore();
  bottom.restore();
  // The zero rows of the lower block come first.
  if (u2) cycleColumns(ws, u2, bottom.block.rows);
  return info;
}

/** The entries of scratch that `decomposeTwoByOne` takes for so many `factors`. */
export function twoByOneScratch(m: number, p: number, q: number, width: number, factors: number): number {
  const [top, bottom] = [keptRows(p, q), keptRows(m - p, q)];
  const order = top + bottom;
  const triangles = (top < p ? q * q : 0) + (bottom < m - p ? q * q : 0);
  if (q > Math.min(top, bottom)) {
    return triangles + order * (order - q) + Math.max(order * q, csdScratch(order, top, q, width, factors, false));
  }
  const unwanted = factors > 0 ? (3 - factors) * q * q : 0;
  return triangles + unwanted + narrowScratch(order, top, q, width, factors > 0, false);
}
