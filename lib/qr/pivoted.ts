// Businger and Golub's QR with column pivoting, blocked as by Quintana-Ortí, Sun and Bischof.
import type { Matrix } from '../core/matrix.js';
import { ROUNDOFF } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { swap } from '../primitives/dense/permutations.js';
import { applyReflector, makeReflector } from '../primitives/householder/reflector.js';
import { blockSizeFor, Reflectors } from '../primitives/householder/reflectors.js';
import { gemm, norm, scale } from '../kernels/index.js';
import { factorQr } from './factor.js';

const STALE = -1;

/** The norms of the columns below the current row, downdated as long as Drmač and Bujanović's test trusts them. */
class Pivots {
  private readonly norms: Float64Array;
  private readonly lastExact: Float64Array;

  constructor(
    ws: Workspace,
    private readonly a: Matrix,
    private readonly order: number[],
  ) {
    this.norms = ws.reals(a.cols).fill(STALE);
    this.lastExact = ws.reals(a.cols);
  }

  /** Computes anew the stale norms, from row and column k on. */
  refresh(k: number): void {
    for (let j = k; j < this.a.cols; j++) {
      if (this.norms[j] === STALE) this.norms[j] = this.lastExact[j] = norm(this.a.col(j, k));
    }
  }

  /** Brings the largest column to place k, and returns where it was. */
  choose(k: number): number {
    const { a, norms, lastExact, order } = this;
    let best = k;
    for (let j = k + 1; j < a.cols; j++) if (norms[j] > norms[best]) best = j;
    if (best === k) return k;
    swap(a.col(k), a.col(best));
    [order[k], order[best]] = [order[best], order[k]];
    norms[best] = norms[k];
    lastExact[best] = lastExact[k];
    return best;
  }

  /** Takes the finished row k out of the norms. Returns whether all can still be trusted. */
  downdate(k: number): boolean {
    const { a, norms, lastExact } = this;
    let trusted = true;
    for (let j = k + 1; j < a.cols; j++) {
      if (norms[j] === 0) continue;
      const share = a.abs(k, j) / norms[j];
      const left = Math.max(0, (1 + share) * (1 - share));
      const shrunk = norms[j] / lastExact[j];
      const reliable = left * shrunk * shrunk > Math.sqrt(ROUNDOFF);
      norms[j] = reliable ? norms[j] * Math.sqrt(left) : STALE;
      trusted &&= reliable;
    }
    return trusted;
  }
}

/**
 * Reduces columns from `first` on, at most up to `end`, and returns the next. Only the pivot row and column are kept
 * up to date: the rest is a − V·Fᴴ, formed in one product at the end or when a norm has to be computed anew.
 */
function reducePanel(ws: Workspace, a: Matrix, tau: Matrix, pivots: Pivots, first: number, end: number): number {
  const f = ws.matrix(a.cols, end - first);
  const overlap = ws.vector(end - first);
  const update = ws.vector(a.cols);
  let k = first;
  for (let trusted = true; trusted && k < end; k++) {
    const done = k - first;
    swap(f.row(k, 0, done), f.row(pivots.choose(k), 0, done));
    const earlier = a.block(k, first, a.rows - k, done);
    const v = a.col(k, k);
    gemm(-1, earlier, f.row(k, 0, done).conj, 1, v);
    tau.put(k, 0, makeReflector(v));
    const beta = v.get(0);
    v.set(0, 0, 1);
    const fresh = f.col(done, k + 1);
    gemm(1, a.block(k, k + 1).h, v, 0, fresh);
    gemm(1, earlier.h, v, 0, overlap.col(0, 0, done));
    gemm(-1, f.block(k + 1, 0, fresh.rows, done), overlap.col(0, 0, done), 1, fresh);
    scale(tau.at(k), fresh);
    gemm(1, f.block(k + 1, 0, fresh.rows, done + 1), a.row(k, first, done + 1).conj, 0, update.col(0, k + 1));
    for (let j = k + 1; j < a.cols; j++) a.set(k, j, a.get(k, j) - update.get(j), a.imag(k, j) + update.imag(j));
    v.set(0, 0, beta);
    trusted = pivots.downdate(k);
  }
  gemm(-1, a.block(k, first, a.rows - k, k - first), f.block(k, 0, a.cols - k, k - first).h, 1, a.block(k, k));
  return k;
}

/**
 * a·P = Q·R, where the first `fixed` columns stay in front. The columns are exchanged in `order` as in a, so if that
 * starts as 0, 1, …, column j of a·P is column `order[j]` of a. Returns Q.
 */
export function factorPivotedQr(ws: Workspace, a: Matrix, tau: Matrix, order: number[], fixed: number = 0): Reflectors {
  const count = Math.min(a.rows, a.cols);
  let k = Math.min(fixed, count);
  if (k > 0) factorQr(ws, a.columns(0, k), tau.col(0, 0, k)).applyAdjoint(ws, a.columns(k));
  ws.frame(() => {
    const pivots = new Pivots(ws, a, order);
    while (k < count) {
      pivots.refresh(k);
      const size = blockSizeFor(a.block(k, k));
      if (size > 1) {
        k = ws.frame(() => reducePanel(ws, a, tau, pivots, k, Math.min(count, k + size)));
        continue;
      }
      pivots.choose(k);
      tau.put(k, 0, makeReflector(a.col(k, k)));
      applyReflector(a.col(k, k), tau.at(k).conj, a.block(k, k + 1));
      pivots.downdate(k++);
    }
  });
  return new Reflectors(a, tau);
}
