// Drmač's SVD of a product. It is formed only after a scaling and a pivoted QR factorization have made that harmless.
import { LOWER, type Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone, setIdentity } from '../dense/entries.js';
import { inversePermutation, permuteColumns, range, sortedOrder } from '../dense/permutations.js';
import { product } from '../dense/products.js';
import type { Outcome } from '../jacobi/sweeps.js';
import { factorPivotedQr } from '../qr/pivoted.js';
import { columnLengths, normalizeColumns, scaleColumns, scaleSafely, type Svd } from './factors.js';
import { oneSidedSvd } from './one-sided.js';
import { preconditionedSvd } from './preconditioner.js';

/** The SVD of x·yᵀ, for real matrices with dense columns. Both are destroyed. */
export function productSvd(ws: Workspace, x: Matrix, y: Matrix, { s, u, v }: Svd): Outcome {
  const weights = normalizeColumns(x);
  scaleColumns(y, weights);
  const order = range(y.cols);
  const depth = Math.min(y.rows, y.cols);
  const q = factorPivotedQr(ws, y, ws.vector(depth), order);
  permuteColumns(ws, x, order);
  const f = product(ws, x, clone(ws, y.block(0, 0, depth).t, LOWER));
  const factor = scaleSafely(f);
  s.fill(0);
  if (v) setIdentity(v);
  const inner = { s: s.subarray(0, Math.min(f.rows, depth)), u, v: v?.block(0, 0, depth, Math.min(depth, v.cols)) };
  const outcome = preconditionedSvd(ws, f, inner, (l, svd) => oneSidedSvd(ws, l, svd));
  if (v) q.apply(ws, v);
  s.set(s.map((value) => value / factor));
  return outcome;
}
