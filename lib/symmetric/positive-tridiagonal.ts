// The eigenproblem of a positive definite tridiagonal matrix to high relative accuracy, as Demmel and Kahan propose: its
// values are the squares of the singular values of its bidiagonal Cholesky factor.
import { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { factorTridiagonalLdl } from '../linear/tridiagonal-ldl.js';
import { bidiagonalSvd } from '../svd/bidiagonal.js';

/**
 * T = V·Λ·Vᵀ. Then d gets Λ, descending, and z ← z·V. Returns 0; or the order of a leading minor that is not positive;
 * or n plus the number of entries that did not converge to zero. Scratch: `bidiagonalScratch`.
 */
export function positiveTridiagonalEigen(ws: Workspace, d: Float64Array, e: Float64Array, z?: Matrix): number {
  const n = d.length;
  const badMinor = factorTridiagonalLdl(d, Matrix.of(e, Math.max(0, n - 1)));
  if (badMinor > 0) return badMinor;
  for (let i = 0; i < n; i++) d[i] = Math.sqrt(d[i]);
  for (let i = 0; i < n - 1; i++) e[i] *= d[i];
  const unconverged = bidiagonalSvd(ws, { d, e, lower: true }, z ? [z] : []);
  if (unconverged > 0) return n + unconverged;
  for (let i = 0; i < n; i++) d[i] *= d[i];
  return 0;
}
