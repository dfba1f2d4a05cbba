// The best angle of a rotation in the plane (p, q), for each objective.
import { EPSILON, sign } from '../core/scalars.js';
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

/** The angle at which a form in the cosine and the sine is largest. Of angles that tie, the smallest wins. */
function maximizingAngle(form: number[]): number {
  const d = form.length - 1;
  const derivative = form.map((_, k) => (k + 1) * (form[k + 1] ?? 0) - (d - k + 1) * (form[k - 1] ?? 0));
  const byTangent = rootsNearZero(derivative).map(Math.atan);
  const byCotangent = rootsNearZero(derivative.reverse()).map((root) => Math.PI / 2 - Math.atan(root));
  const stationary = [...byTangent, ...byCotangent].flatMap((angle) => [angle, angle - Math.PI * sign(angle)]);
  const candidates = stationary
    .sort((x, y) => Math.abs(x) - Math.abs(y))
    .map((angle) => {
      const [c, s] = [Math.cos(angle), Math.sin(angle)];
      return { angle, value: form.reduce((sum, w, k) => sum + w * c ** (d - k) * s ** k, 0) };
    });
  const noise = d * EPSILON * form.reduce((sum, w) => sum + Math.abs(w), 0);
  const values = candidates.map(({ value }) => value);
  const largest = Math.max(...values);
  // A form that is constant but for rounding has no best angle.
  if (!(largest - Math.min(...values) > noise)) return 0;
  return candidates[values.findIndex((value) => value >= largest - noise)].angle;
}

/** A little more than 1, so that the ranges of the tangent and the cotangent overlap. */
const REACH = 1.125;

/** Where a polynomial changes sign within the reach, by bisection between the roots of its derivative. */
function rootsNearZero(coefficients: number[]): number[] {
  if (coefficients.length < 2) return [];
  const isNegative = (x: number) => coefficients.reduceRight((sum, coefficient) => sum * x + coefficient) < 0;
  const ends = [-REACH, ...rootsNearZero(coefficients.slice(1).map((coefficient, k) => (k + 1) * coefficient)), REACH];
  return ends.slice(1).flatMap((high, k) => {
    let low = ends[k];
    const rises = isNegative(low);
    if (rises === isNegative(high)) return [];
    for (let bit = 0; bit < 60; bit++) {
      const middle = (low + high) / 2;
      if (isNegative(middle) === rises) low = middle;
      else high = middle;
    }
    return [low];
  });
}
