// Golub and Kahan's reduction to bidiagonal form, by reflectors from the left and the right in turn.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Complex } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { conjugate, withDenseColumns } from '../dense/entries.js';
import { makeReflector } from '../householder/reflector.js';
import { copy, gemm, scale } from '../kernels/index.js';
import type { Bidiagonal } from './chain.js';
import { bidiagonalPanel } from './crossovers.js';

/**
 * The matrix is a − left·rightᴴ. Makes the reflector H that clears its first column, and applies Hᴴ to the other
 * columns by filling in the last columns of `left` and `right`, which come unused. `stored` gets the reflector.
 */
function eliminate(a: Operand, left: Matrix, right: Matrix, products: Matrix, stored: Matrix): Complex {
  const k = left.cols - 1;
  const [v, y] = [left.col(k), right.col(k, 1)];
  const [earlier, inner] = [left.columns(0, k), products.col(0, 0, k)];
  copy(a.col(0), v);
  gemm(-1, earlier, right.row(0, 0, k).conj, 1, v);
  const tau = makeReflector(v);
  copy(v, stored);
  v.set(0, 0, 1);
  gemm(1, a.columns(1).h, v, 0, y);
  gemm(1, earlier.h, v, 0, inner);
  gemm(-1, right.block(1, 0, y.rows, k), inner, 1, y);
  scale(tau, y);
  return tau;
}

/** Updates of the trailing matrix wait until a panel is done, as in Dongarra, Hammarling and Sorensen's blocked form. */
function reduceTall(ws: Workspace, a: Matrix, { d, e }: Bidiagonal, tauq: Matrix, taup: Matrix): void {
  const { rows: m, cols: n } = a;
  const size = Math.min(n, bidiagonalPanel());
  const [left, right, products] = [ws.matrix(m, 2 * size), ws.matrix(n, 2 * size), ws.vector(2 * size)];
  for (let j = 0; j < n; j++) {
    const k = 2 * (j % size) + 1;
    tauq.put(
      j,
      0,
      eliminate(a.block(j, j), left.block(j, 0, m - j, k), right.block(j, 0, n - j, k), products, a.col(j, j)),
    );
    d[j] = a.get(j, j);
    if (j === n - 1) return taup.set(j, 0, 0);
    // A row is eliminated as a column of the adjoint.
    const row = a.row(j, j + 1);
    const [l, r] = [left.block(j, 0, m - j, k + 1), right.block(j + 1, 0, n - j - 1, k + 1)];
    taup.put(j, 0, eliminate(a.block(j, j + 1).h, r, l, products, row));
    conjugate(row);
    e[j] = row.get(0);
    if (k + 1 === 2 * size) gemm(-1, l.block(1, 0), r.h, 1, a.block(j + 1, j + 1));
  }
}

/**
 * a = Q·B·Pᴴ, with B real: upper bidiagonal, or lower if a is wide. Leaves B and the reflectors in a as LAPACK does,
 * for `OuterFactor` to read. A wide matrix takes a copy in scratch.
 */
export function bidiagonalize(ws: Workspace, a: Matrix, b: Bidiagonal, tauq: Matrix, taup: Matrix): void {
  if (a.rows >= a.cols) return ws.frame(() => withDenseColumns(ws, a, (a) => reduceTall(ws, a, b, tauq, taup)));
  bidiagonalize(ws, a.t, b, taup, tauq);
  conjugate(tauq);
  conjugate(taup);
}
