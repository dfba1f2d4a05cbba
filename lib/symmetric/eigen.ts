import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { copyReal, setIdentity } from '../primitives/dense/entries.js';
import { MODERATE, scaleSafely } from '../primitives/dense/scaling.js';
import { tridiagonalize } from './tridiagonalize.js';

/** Puts a tridiagonal matrix's values in d, rising, and its vectors in z, which starts as I. Returns `info`. */
export type TridiagonalSolver = (ws: Workspace, d: Float64Array, e: Float64Array, z?: Matrix) => number;

/**
 * a = V·Λ·Vᴴ, for a full Hermitian matrix, which is destroyed. Returns the solver's `info`. Complex vectors take a real
 * matrix of scratch, beside the solver's.
 */
export function hermitianEigen(
  ws: Workspace,
  solver: TridiagonalSolver,
  a: Matrix,
  values: Float64Array,
  vectors?: Matrix,
): number {
  const n = a.rows;
  if (n === 0) return 0;
  const factor = scaleSafely(a, MODERATE);
  const e = ws.reals(n - 1);
  const q = tridiagonalize(ws, a, values, e, ws.vector(n - 1));
  const z = vectors?.width === 2 ? ws.matrix(n, n, 1) : vectors;
  if (z) setIdentity(z);
  const info = solver(ws, values, e, z);
  for (let i = 0; i < n; i++) values[i] /= factor;
  if (z && vectors) {
    if (z !== vectors) copyReal(z, vectors);
    q.apply(ws, vectors.block(1, 0));
  }
  return info;
}
