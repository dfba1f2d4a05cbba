// The CSD of two blocks with orthonormal columns. They are completed to a square unitary matrix, whose right half then
// keeps the bidiagonalization stable with no reorthogonalization.
import { type Matrix, UPPER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone, setIdentity } from '../dense/entries.js';
import { cycleColumns } from '../dense/permutations.js';
import { copy } from '../kernels/index.js';
import { factorQr } from '../qr/factor.js';
import { csdScratch, decomposeCs } from './complete.js';
import type { CsdFactors } from './types.js';

/** A block with no more rows than columns, and what it takes to carry its left factor over to the given block. */
interface Compressed {
  readonly block: Matrix;
  readonly u: Matrix | undefined;
  restore(): void;
}

function compress(ws: Workspace, block: Matrix, u: Matrix | undefined): Compressed {
  const { rows, cols } = block;
  if (rows <= cols) return { block, u, restore() {} };
  const q = factorQr(ws, block, ws.vector(cols));
  if (u) setIdentity(u);
  return {
    block: clone(ws, block.block(0, 0, cols), UPPER),
    u: u?.block(0, 0, cols, cols),
    restore: () => u && q.apply(ws, u),
  };
}

/** An orthonormal basis of what the columns of [top; bottom] leave out. */
function complement(ws: Workspace, top: Matrix, bottom: Matrix): Matrix {
  const { rows: p, cols: q } = top;
  const basis = ws.matrix(p + bottom.rows, p + bottom.rows - q);
  setIdentity(basis.block(q, 0));
  ws.frame(() => {
    const x = ws.matrix(basis.rows, q);
    copy(top, x.block(0, 0, p));
    copy(bottom, x.block(p, 0));
    factorQr(ws, x, ws.vector(q)).apply(ws, basis);
  });
  return basis;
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
  const right = complement(ws, top.block, bottom.block);
  const p = top.block.rows;
  const x = { x11: top.block, x12: right.block(0, 0, p), x21: bottom.block, x22: right.block(p, 0) };
  const info = decomposeCs(ws, x, theta, { u1: top.u, u2: bottom.u, v1t });
  top.restore();
  bottom.restore();
  // The zero rows of the lower block come first.
  if (u2) cycleColumns(ws, u2, bottom.block.rows);
  return info;
}

export function twoByOneScratch(m: number, p: number, q: number, width: number, vectors: boolean): number {
  const order = Math.min(p, q) + Math.min(m - p, q);
  const triangles = (p > q ? q * q : 0) + (m - p > q ? q * q : 0);
  const rest = Math.max(order * q, csdScratch(order, Math.min(p, q), q, width, vectors, false));
  return triangles + order * (order - q) + rest;
}
