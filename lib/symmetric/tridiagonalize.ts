// Householder's reduction to real tridiagonal form, blocked as by Dongarra, Hammarling and Sorensen.
import { crossover, tridiagonalBlock } from '../core/crossovers.js';
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { setIdentity, setZero } from '../primitives/dense/entries.js';
import { swap } from '../primitives/dense/permutations.js';
import { makeReflector } from '../primitives/householder/reflector.js';
import { Reflectors } from '../primitives/householder/reflectors.js';
import { hermitianTimes, reflectBothSides, toRankTwo } from '../kernels/hermitian-step.js';
import { concurrently, copy, gemm } from '../kernels/index.js';
import { dropImaginaryDiagonal } from './hermitian.js';
import type { Pivoting } from './pivoting.js';

/** The order of the rest up to which each reflector is applied at once. */
const unblockedUpTo = crossover(200, 4);
/** Rows of the rest for each part of its product with a vector. Threads share the parts. */
const rowsPerPart = crossover(100, 3);
/** Columns of the rest that one product updates. */
const updatedColumns = crossover(48, 5, 96);
const MOST_PARTS = 8;

/**
 * Reduces `count` columns from column `first` on. A reflector takes a to a − v·wᴴ − w·vᴴ. These updates are held back as
 * a − x·yᴴ, with x = [v₀ w₀ v₁ w₁ …] and y = [w₀ v₀ w₁ v₁ …], and made together at the end.
 */
function reducePanel(
  ws: Workspace,
  whole: Matrix,
  tau: Matrix,
  first: number,
  count: number,
  pivoting?: Pivoting,
): void {
  const a = whole.block(first, first);
  const n = a.rows;
  const [x, y] = [ws.uncleared(n, 2 * count), ws.uncleared(n, 2 * count)];
  const overlaps = ws.vector(2 * count);
  const sums = ws.uncleared(n, Math.min(MOST_PARTS, 2 * Math.floor(n / (2 * rowsPerPart())) || 1) - 1);
  for (let k = 0; k < count; k++) {
    const held = 2 * k;
    gemm(-1, x.block(k, 0, n - k, held), y.row(k, 0, held).conj, 1, a.col(k, k));
    if (pivoting) {
      const from = pivoting.lead(first + k) - first;
      for (const factor of [x, y]) swap(factor.row(k + 1, 0, held), factor.row(from, 0, held));
    }
    const t = makeReflector(a.col(k, k + 1));
    tau.put(first + k, 0, t);
    const [v, w, overlap] = [x.col(held, k + 1), x.col(held + 1, k + 1), overlaps.col(0, 0, held)];
    copy(a.col(k, k + 1), v);
    v.set(0, 0, 1);
    hermitianTimes(a.block(k + 1, k + 1), v, w, sums);
    gemm(1, y.block(k + 1, 0, v.rows, held).h, v, 0, overlap);
    gemm(-1, x.block(k + 1, 0, v.rows, held), overlap, 1, w);
    toRankTwo(v, t, w);
    copy(w, y.col(held, k + 1));
    copy(v, y.col(held + 1, k + 1));
  }
  concurrently(() => {
    for (let j = count; j < n; j += updatedColumns()) {
      const cols = Math.min(updatedColumns(), n - j);
      gemm(-1, x.block(j, 0), y.block(j, 0, cols).h, 1, a.block(j, j, n - j, cols));
    }
  });
}

/** Reduces the columns from `first` on, one at a time. */
function reduceRest(ws: Workspace, a: Matrix, tau: Matrix, first: number, pivoting?: Pivoting): void {
  const w = ws.uncleared(a.rows - first, 1);
  for (let k = first; k < tau.rows; k++) {
    pivoting?.lead(k);
    const v = a.col(k, k + 1);
    const t = makeReflector(v);
    tau.put(k, 0, t);
    if (t.re === 0 && t.im === 0) continue;
    const beta = v.get(0);
    v.set(0, 0, 1);
    reflectBothSides(a.block(k + 1, k + 1), v, t, w.col(0, 0, v.rows));
    v.set(0, 0, beta);
  }
}

/**
 * a = Q·T·Qᴴ, for the lower triangle of a Hermitian matrix with dense columns; what lies above it is scratch. T has
 * diagonal d and subdiagonal e, which a gets too, with the reflectors below them.
 */
export function tridiagonalize(
  ws: Workspace,
  a: Matrix,
  d: Float64Array,
  e: Float64Array,
  tau: Matrix,
  pivoting?: Pivoting,
): void {
  dropImaginaryDiagonal(a);
  let done = 0;
  for (; a.rows - done > unblockedUpTo(); done += tridiagonalBlock()) {
    ws.frame(() => reducePanel(ws, a, tau, done, tridiagonalBlock(), pivoting));
  }
  ws.frame(() => reduceRest(ws, a, tau, done, pivoting));
  for (let k = 0; k < a.rows; k++) {
    d[k] = a.get(k, k);
    a.set(k, k, d[k]);
    if (k > 0) e[k - 1] = a.get(k, k - 1);
  }
}

/** Overwrites what `tridiagonalize` stored with Q. */
export function formTridiagonalizer(ws: Workspace, a: Matrix, tau: Operand): void {
  if (a.rows === 0) return;
  new Reflectors(a.block(1, 0), tau).form(ws, a.block(1, 1));
  setZero(a.row(0));
  setIdentity(a.col(0));
}
