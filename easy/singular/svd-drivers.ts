// The methods of `svd` that go through a bidiagonal matrix.
import type { Operand } from '../../lib/core/matrix.js';
import { svdSubset, svdSubsetScratch } from '../../lib/svd/subset.js';
import { svd, type SvdMethod as Driver, svdScratch } from '../../lib/svd/svd.js';
import { copyOf } from '../base/assemble.js';
import { compute } from '../base/run.js';
import { Matrix, viewOf } from '../matrix.js';

/**
 * A way to the thin SVD of an m×n matrix with m ≥ n ≥ 1. It gives its `info`, the n values, descending, and if asked
 * views of the factors. It may leave out the last vectors, where their values are zero.
 */
export type SvdMethod = (a: Matrix, vectors: boolean) => { info: number; s: Float64Array; u: Operand; vt: Operand };

function drive(method: Driver, matrix: Matrix, vectors: boolean): ReturnType<SvdMethod> {
  const { rows: m, cols: n, complex } = matrix;
  const [s, count] = [new Float64Array(n), vectors ? n : 0];
  const [u, vt] = [viewOf(new Matrix(m, count, complex)), viewOf(new Matrix(count, n, complex))];
  const info = compute([matrix], svdScratch(m, n, count, count, method), (ws, a) => svd(ws, a, s, { u, vt, method }));
  return { info, s, u, vt };
}

export const byQrIteration: SvdMethod = (a, vectors) => drive('qr', a, vectors);
export const byDivideAndConquer: SvdMethod = (a, vectors) => drive('divide-and-conquer', a, vectors);

/** The largest triplets alone, by bisection and inverse iteration. */
export function largestTriplets(matrix: Matrix, count: number, vectors: boolean): ReturnType<SvdMethod> {
  const { rows: m, cols: n } = matrix;
  return compute([matrix], svdSubsetScratch(m, n, vectors ? count : 0), (ws, a) => {
    const { s, converged, u, w } = svdSubset(ws, a, { first: n - count, count }, vectors);
    const [left, right] = [u, w].map((make) => (vectors ? make() : a.columns(0, 0)));
    return { info: Number(!converged), s: s.slice(), u: viewOf(copyOf(left)), vt: viewOf(copyOf(right.t)) };
  });
}
