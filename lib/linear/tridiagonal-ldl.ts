// A positive definite tridiagonal matrix as L·D·Lᴴ, with L unit bidiagonal. It needs no pivoting and no square roots.
import type { Matrix, Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import type { LinearMap } from './linear-map.js';
import { rightSideScale } from './norm-estimate.js';
import { subtract } from './tridiagonal-lu.js';

/**
 * Turns the diagonal d into D, and the one below it into L's. Returns 0, or the order of the first leading minor that
 * is not positive.
 */
export function factorTridiagonalLdl(d: Float64Array, below: Matrix): number {
  for (let k = 0; k < d.length; k++) {
    if (!(d[k] > 0)) return k + 1;
    if (k === d.length - 1) break;
    const re = below.get(k);
    const im = below.imag(k);
    below.set(k, 0, re / d[k], im / d[k]);
    d[k + 1] -= re * below.get(k) + im * below.imag(k);
  }
  return 0;
}

export function inverseByTridiagonalLdl(d: Float64Array, below: Operand): LinearMap {
  const above = below.conj;
  return (b) => {
    for (let j = 0; j < b.cols; j++) {
      const x = b.col(j);
      for (let k = 1; k < d.length; k++) subtract(x, k, below, k - 1, x, k - 1);
      for (let k = d.length - 1; k >= 0; k--) {
        x.set(k, 0, x.get(k) / d[k], x.imag(k) / d[k]);
        if (k < d.length - 1) subtract(x, k, above, k, x, k + 1);
      }
    }
  };
}

/**
 * 1 / (‖A‖₁·‖A⁻¹‖₁), given the first norm, by Higham's method, which is no estimate: with the signs that make the
 * entries beside the diagonal negative, the inverse is |A⁻¹|, and one solve gives its row sums. It takes a vector in scratch.
 */
export function tridiagonalReciprocalCondition(ws: Workspace, d: Float64Array, below: Operand, norm: number): number {
  const n = d.length;
  if (n === 0) return 1;
  if (norm === 0 || norm === Infinity || d.some((pivot) => pivot <= 0)) return 0;
  const factor = rightSideScale(norm);
  return ws.frame(() => {
    const sums = ws.reals(n).fill(factor);
    for (let k = 1; k < n; k++) sums[k] += below.abs(k - 1) * sums[k - 1];
    let largest = (sums[n - 1] /= d[n - 1]);
    for (let k = n - 2; k >= 0; k--) {
      sums[k] = sums[k] / d[k] + below.abs(k) * sums[k + 1];
      largest = Math.max(largest, sums[k]);
    }
    return largest < Infinity ? factor / norm / largest : 0;
  });
}
