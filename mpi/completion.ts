// Left vectors for the zero values, which the sweeps leave as zero columns.
import type { Matrix } from '../lib/core/matrix.js';
import { Workspace } from '../lib/core/workspace.js';
import type { Exchange } from '../lib/jacobi/exchange.js';
import { axpy, copy, gemm } from '../lib/kernels/index.js';
import { scatter } from '../lib/primitives/dense/probe.js';
import { product } from '../lib/primitives/dense/products.js';
import { factorQr } from '../lib/qr/factor.js';

/**
 * Fills the columns from `rank` up to n of a matrix whose earlier ones are orthonormal. This process has those from
 * `first` on, in u. Each process works on the same few new columns at a time.
 */
export function completeAcross(exchange: Exchange, u: Matrix, first: number, rank: number, n: number): void {
  const { rows, width } = u;
  for (let from = rank; from < n; from += exchange.widest) {
    const count = Math.min(exchange.widest, n - from);
    const room = 8 * (rows + 8) * (count + 1) * width;
    const ws = new Workspace(new Float64Array(room), 0, room, width);
    let x = ws.matrix(rows, count);
    for (let j = 0; j < count; j++) for (let i = 0; i < rows; i++) x.set(i, j, scatter(i + (from + j) * rows));
    // The first pass may cancel much, and the second removes what that left.
    for (let pass = 0; pass < 2; pass++) {
      const rest = ws.matrix(rows, count);
      gemm(-1, u, product(ws, u.h, x), 0, rest);
      exchange.sum(rest);
      for (let j = 0; j < count; j++) axpy(1, x.col(j), rest.col(j));
      x = ws.matrix(rows, count);
      factorQr(ws, rest, ws.vector(count)).form(ws, x);
    }
    for (let j = Math.max(from, first); j < Math.min(from + count, first + u.cols); j++)
      copy(x.col(j - from), u.col(j - first));
  }
}
