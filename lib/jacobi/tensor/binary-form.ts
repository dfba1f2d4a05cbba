import { EPSILON, sign } from '../../core/scalars.js';

/** The angle at which a form in the cosine and the sine is largest. Of angles that tie, the smallest wins. */
export function maximizingAngle(form: number[]): number {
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
