// Golub and Kahan's reduction to bidiagonal form, by reflectors from the left and the right in turn.
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { conjugate, withDenseColumns } from '../dense/entries.js';
import { makeReflector } from '../householder/reflector.js';
import { axpy, copy, gemm, reflect, scale } from '../kernels/index.js';
import type { Bidiagonal } from './chain.js';

/** Each reflector from the right is left pending, as a ← a − x·yᴴ, and joins the pass of the next from the left. */
function reduceTall(ws: Workspace, a: Matrix, { d, e }: Bidiagonal, tauq: Matrix, taup: Matrix): void {
  const [xs, ys] = [ws.vector(a.rows), ws.vector(a.cols)];
  for (let j = 0; j < a.cols; j++) {
    const [v, x, y] = [a.col(j, j), xs.col(0, j), ys.col(0, j + 1)];
    axpy(-1, x, v);
    tauq.put(j, 0, makeReflector(v));
    d[j] = v.get(0);
    if (j === a.cols - 1) return taup.set(j, 0, 0);
    v.set(0, 0, 1);
    reflect(v, tauq.at(j).conj, a.block(j, j + 1), x, y);
    v.set(0, 0, d[j]);

    const row = a.row(j, j + 1);
    copy(row.conj, y);
    taup.put(j, 0, makeReflector(y));
    copy(y.conj, row);
    e[j] = y.get(0);
    y.set(0, 0, 1);
    gemm(1, a.block(j + 1, j + 1), y, 0, x.col(0, 1));
    scale(taup.at(j), x.col(0, 1));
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
