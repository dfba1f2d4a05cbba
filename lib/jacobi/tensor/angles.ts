// The best angle of a rotation in the plane (p, q), for each objective.
import { maximizingAngle } from './binary-form.js';
import type { Tensor } from './tensor.js';

/** What a method maximizes, and how. */
export interface Objective {
  /** The share of a diagonal entry. */
  term(entry: number): number;
  /** The derivative by the angle of a rotation in one mode, up to a constant factor. */
  slope(t: Tensor, mode: number, p: number, q: number): number;
  angle(t: Tensor, mode: number, p: number, q: number): number;
}

/** The sum of the squares on the diagonal. */
export const SQUARES: Objective = {
  term: (entry) => entry * entry,
  slope: (t, mode, p, q) => t.diagonal(p) * t.beside(p, mode, q) - t.diagonal(q) * t.beside(q, mode, p),
  angle(t, mode, p, q) {
    const excess = t.diagonal(p) ** 2 + t.diagonal(q) ** 2 - t.beside(p, mode, q) ** 2 - t.beside(q, mode, p) ** 2;
    return Math.atan2(2 * SQUARES.slope(t, mode, p, q), excess) / 2;
  },
};

/** The trace. Adding 0 clears a negative zero, which would ask for a half turn. */
export const TRACE: Objective = {
  term: (entry) => entry,
  slope: (t, mode, p, q) => t.beside(p, mode, q) - t.beside(q, mode, p),
  angle: (t, mode, p, q) => Math.atan2(TRACE.slope(t, mode, p, q), t.diagonal(p) + t.diagonal(q) + 0),
};

/** The trace of a symmetric tensor, under the same rotation in all modes. */
export const SYMMETRIC_TRACE: Objective = {
  term: (entry) => entry,
  slope: (t, mode, p, q) => TRACE.slope(t, mode, p, q),
  angle: (t, _, p, q) => maximizingAngle(traceForm(t, p, q)),
};

/** The coefficients w of the plane's trace, Σ w[k]·cosᵈ⁻ᵏφ·sinᵏφ. */
function traceForm(t: Tensor, p: number, q: number): number[] {
  const d = t.order;
  const withQs = [t.diagonal(p)];
  let at = p * t.diagonalStride;
  for (const stride of t.strides) withQs.push(t.entries.get((at += (q - p) * stride)));
  let binomial = 1;
  return withQs.map((entry, k) => {
    if (k > 0) binomial = (binomial * (d - k + 1)) / k;
    return binomial * (entry + (-1) ** k * withQs[d - k]);
  });
}
