// Householder's reduction to real tridiagonal form, blocked as by Dongarra, Hammarling and Sorensen.
import { tridiagonalBlock } from '../core/crossovers.js';
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { setIdentity, setZero } from '../primitives/dense/entries.js';
import { makeReflector } from '../primitives/householder/reflector.js';
import { Reflectors } from '../primitives/householder/reflectors.js';
import { axpy, copy, dot, gemm, scale } from '../kernels/index.js';
import { addToLower } from '../primitives/triangular/multiply.js';
import { mirrorLower } from './hermitian.js';

/**
 * Reduces the first columns of a, one for each entry of `tau`. A reflector takes a to a − v·wᴴ − w·vᴴ. These updates
 * are held back as a − x·yᴴ, with x = [v₀ w₀ v₁ w₁ …] and y = [w₀ v₀ w₁ v₁ …], and made in one product at the end.
 */
function reducePanel(ws: Workspace, a: Matrix, tau: Matrix): void {
  const count = tau.rows;
  const [x, y] = [ws.matrix(a.rows, 2 * count), ws.matrix(a.rows, 2 * count)];
  const overlaps = ws.vector(2 * count);
  for (let k = 0; k < count; k++) {
    const held = 2 * k;
    gemm(-1, x.block(k, 0, a.rows - k, held), y.row(k, 0, held).conj, 1, a.col(k, k));
    const t = makeReflector(a.col(k, k + 1));
    tau.put(k, 0, t);
    const [v, w, overlap] = [x.col(held, k + 1), x.col(held + 1, k + 1), overlaps.col(0, 0, held)];
    copy(a.col(k, k + 1), v);
    v.set(0, 0, 1);
    gemm(1, a.block(k + 1, k + 1).h, v, 0, w);
    gemm(1, y.block(k + 1, 0, v.rows, held).h, v, 0, overlap);
    gemm(-1, x.block(k + 1, 0, v.rows, held), overlap, 1, w);
    scale(t, w);
    axpy(-t.times(dot(w, v)).re / 2, v, w);
    copy(w, y.col(held, k + 1));
    copy(v, y.col(held + 1, k + 1));
  }
  addToLower(ws, -1, x.block(count, 0), y.block(count, 0).h, a.block(count, count));
  mirrorLower(a.block(count, count));
}

/**
 * a = Q·T·Qᴴ, for a full Hermitian matrix with dense columns. T has diagonal d and subdiagonal e, which a's lower
 * triangle gets too, with the reflectors below them. Q = diag(1, Q′); returns Q′.
 */
export function tridiagonalize(ws: Workspace, a: Matrix, d: Float64Array, e: Float64Array, tau: Matrix): Reflectors {
  for (let k = 0; k < tau.rows; k += tridiagonalBlock()) {
    ws.frame(() => reducePanel(ws, a.block(k, k), tau.col(0, k, Math.min(tridiagonalBlock(), tau.rows - k))));
  }
  for (let k = 0; k < a.rows; k++) {
    d[k] = a.get(k, k);
    a.set(k, k, d[k]);
    if (k > 0) e[k - 1] = a.get(k, k - 1);
  }
  return new Reflectors(a.block(1, 0), tau);
}

/** Overwrites what `tridiagonalize` stored with Q. */
export function formTridiagonalizer(ws: Workspace, a: Matrix, tau: Operand): void {
  if (a.rows === 0) return;
  new Reflectors(a.block(1, 0), tau).form(ws, a.block(1, 1));
  setZero(a.row(0));
  setIdentity(a.col(0));
}
