// The reductions that come before the iteration. Outside `active` the matrices are triangular already.
import { crossover, reflectorBlock } from '../core/crossovers.js';
import { type Matrix, STRICTLY_LOWER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { setIdentity, setZero } from '../primitives/dense/entries.js';
import { product } from '../primitives/dense/products.js';
import { makeReflector } from '../primitives/householder/reflector.js';
import { Reflectors } from '../primitives/householder/reflectors.js';
import { copy, gemm, rankOne, reflect, scale } from '../kernels/index.js';
import { factorQr } from '../qr/factor.js';
import type { Pencil, Span } from './pencil.js';

/** The order from which panels repay their extra work. */
const panelsFrom = crossover(100, 5);

/**
 * Reduces the first columns of `a`, one for each τ, and leaves the others alone. The square that follows a's first
 * column is A. Returns the reflectors' product as I − W·Vᴴ, and Y = A·W.
 */
function reducePanel(ws: Workspace, a: Matrix, tau: Matrix): { v: Matrix; w: Matrix; y: Matrix } {
  const [v, w, y] = [0, 1, 2].map(() => ws.matrix(a.rows, tau.rows));
  const overlaps = ws.vector(tau.rows);
  for (let j = 0; j < tau.rows; j++) {
    const [vDone, wDone, yDone] = [v.columns(0, j), w.columns(0, j), y.columns(0, j)];
    const overlap = overlaps.col(0, 0, j);
    const column = a.col(j);
    if (j > 0) gemm(-1, yDone, vDone.row(j - 1).conj, 1, column);
    gemm(1, wDone.h, column, 0, overlap);
    gemm(-1, vDone, overlap, 1, column);

    tau.put(j, 0, makeReflector(a.col(j, j)));
    copy(a.col(j, j), v.col(j, j));
    v.set(j, j, 1);

    gemm(1, vDone.h, v.col(j), 0, overlap);
    copy(v.col(j), w.col(j));
    gemm(1, a.columns(j + 1), v.col(j, j), 0, y.col(j));
    for (const m of [w, y]) {
      gemm(-1, m.columns(0, j), overlap, 1, m.col(j));
      scale(tau.at(j), m.col(j));
    }
  }
  return { v, w, y };
}

/** The same, one reflector at a time. */
function reduceColumns(ws: Workspace, a: Matrix, tau: Matrix, { start, end }: Span): void {
  ws.frame(() => {
    const image = ws.uncleared(end, 1);
    for (let j = start; j < end - 1; j++) {
      const v = a.col(j, j + 1, end - j - 1);
      const factor = makeReflector(v);
      const beta = v.at(0);
      const columns = a.block(0, j + 1, end, v.rows);
      tau.put(j, 0, factor);
      v.set(0, 0, 1);
      gemm(1, columns, v, 0, image);
      rankOne(factor.scaled(-1), image, v, columns);
      reflect(v, factor.conj, a.block(j + 1, j + 1, v.rows));
      v.put(0, 0, beta);
    }
  });
}

/**
 * a ← Qᴴ·a·Q, upper Hessenberg, with Q's reflectors stored below it: the blocked reduction of Dongarra, Hammarling
 * and Sorensen.
 */
export function reduceToHessenberg(ws: Workspace, a: Matrix, tau: Matrix, { start, end }: Span): void {
  setZero(tau);
  for (let first = start; first < end - 1; first += reflectorBlock()) {
    const order = end - first - 1;
    if (order < panelsFrom()) return reduceColumns(ws, a, tau, { start: first, end });
    const count = Math.min(reflectorBlock(), order);
    ws.frame(() => {
      const { v, w, y } = reducePanel(ws, a.block(first + 1, first, order, order + 1), tau.col(0, first, count));
      const above = a.block(0, first + 1, first + 1, order);
      const rest = a.block(first + 1, first + count, order);
      gemm(-1, y, v.block(count - 1, 0).h, 1, rest.columns(0, order - count + 1));
      ws.frame(() => gemm(-1, product(ws, above, w), v.h, 1, above));
      gemm(-1, v, product(ws, rest.h, w).h, 1, rest);
    });
  }
}

/** The part of Q, from the second row of `active` on, that `reduceToHessenberg` stored in a and τ. */
export function hessenbergReflectors(a: Matrix, tau: Matrix, { start, end }: Span): Reflectors {
  const order = end - start - 1;
  return new Reflectors(a.block(start + 1, start, order, order), tau.col(0, start, order));
}

/** Writes the Q that `reduceToHessenberg` stored in a and τ to q, which may be a. */
export function formHessenbergQ(ws: Workspace, a: Matrix, tau: Matrix, { start, end }: Span, q: Matrix): void {
  if (end - start < 2) return setIdentity(q);
  const first = start + 1;
  const order = end - first;
  hessenbergReflectors(a, tau, { start, end }).form(ws, q.block(first, first, order, order));
  setIdentity(q.columns(0, first));
  setZero(q.block(0, first, first));
  setZero(q.block(first, end, order));
  setIdentity(q.block(end, 0).flipRows.flipCols);
}

/** Makes a full B triangular by its QR factorization. The pencil's Q, which must be the identity, gets the factor. */
export function triangularize(ws: Workspace, { a, q }: Pencil, b: Matrix, { start, end }: Span): void {
  const order = end - start;
  ws.frame(() => {
    const reflectors = factorQr(ws, b.block(start, start, order), ws.vector(order));
    reflectors.applyAdjoint(ws, a.block(start, start, order));
    if (q) reflectors.form(ws, q.block(start, start, order, order));
  });
  setZero(b, STRICTLY_LOWER);
}
