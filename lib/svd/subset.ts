// Chosen singular triplets of a dense matrix, as a = U·Σ·Wᵀ. Only their own vectors are transformed back.
import { qrFirstFrom } from '../core/crossovers.js';
import { type Matrix, UPPER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone, copyReal } from '../primitives/dense/entries.js';
import { COMFORTABLE, scaleSafely } from '../primitives/dense/scaling.js';
import { factorQr } from '../qr/factor.js';
import type { Subset } from '../symmetric/subsets/bisection.js';
import { bidiagonalTriplets, chooseValues, tripletsScratch } from './bidiagonal-subset.js';
import { OuterFactor } from './outer-factor.js';
import { bidiagonalize } from './reduction.js';

export interface Triplets {
  /** Descending. */
  readonly s: Float64Array;
  readonly converged: boolean;
  /** The left vectors, in scratch memory. */
  u(): Matrix;
  /** The conjugates of the right vectors. */
  w(): Matrix;
}

/** The entries of scratch that `svdSubset` takes for so many pairs of vectors. */
export function svdSubsetScratch(m: number, n: number, vectors: number): number {
  if (m < n) return m * n + svdSubsetScratch(n, m, vectors);
  return (
    (m >= qrFirstFrom() * n ? n * n : 0) + 2 * n * vectors + Math.max(tripletsScratch(n, vectors), (m + n) * vectors)
  );
}

/** Destroys a, which has dense columns. A subset by index counts from the smallest value. */
export function svdSubset(ws: Workspace, a: Matrix, subset: Subset, wantsVectors: boolean): Triplets {
  const { rows: m, cols: n } = a;
  if (m < n) {
    const { u, w, ...values } = svdSubset(ws, clone(ws, a.t), subset, wantsVectors);
    return { ...values, u: w, w: u };
  }
  const factor = scaleSafely(a, COMFORTABLE, 16 * m * n);
  const q = m > n && m >= qrFirstFrom() * n ? factorQr(ws, a, ws.vector(n)) : undefined;
  const reduced = q ? clone(ws, a.block(0, 0, n), UPPER) : a;
  const [b, tauq, taup] = [{ d: ws.reals(n), e: ws.reals(Math.max(0, n - 1)) }, ws.vector(n), ws.vector(n)];
  bidiagonalize(ws, reduced, b, tauq, taup);

  const choice = chooseValues(
    b,
    'first' in subset ? subset : { above: factor * subset.above, upTo: factor * subset.upTo },
  );
  const s = new Float64Array(choice.count);
  const count = wantsVectors ? choice.count : 0;
  const inner = { u: ws.matrix(n, count, 1), v: ws.matrix(n, count, 1) };
  const converged = bidiagonalTriplets(ws, choice, s, wantsVectors ? inner : undefined);
  const transformed = (x: Matrix, rows: number, by: OuterFactor, order: number): Matrix => {
    const result = ws.matrix(rows, count);
    copyReal(x, result.block(0, 0, n));
    by.multiply(ws, 'left', false, result.block(0, 0, order));
    return result;
  };
  return {
    s: s.map((value) => value / factor),
    converged,
    u() {
      const u = transformed(inner.u, m, OuterFactor.q(reduced, tauq), reduced.rows);
      q?.apply(ws, u);
      return u;
    },
    w: () => transformed(inner.v, n, OuterFactor.p(reduced, taup).conj, n),
  };
}
