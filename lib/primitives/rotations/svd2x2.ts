// The SVD of [f g; 0 h], after Demmel and Kahan. Every result is accurate to a few units in its last place, barring
// underflow, and nothing overflows unless the larger value does.
import { ROUNDOFF, sign } from '../../core/scalars.js';

/** [cl sl; −sl cl]·[f g; 0 h]·[cr −sr; sr cr] = diag(max, min). The values carry signs, and |max| ≥ |min|. */
export interface Svd2x2 {
  readonly min: number;
  readonly max: number;
  readonly cl: number;
  readonly sl: number;
  readonly cr: number;
  readonly sr: number;
}

/** For |f| ≥ |h|. The larger value has the sign of f, or of g where that dwarfs f. */
function withLeadingF(f: number, g: number, h: number): Svd2x2 {
  if (g === 0) return { min: h, max: f, cl: 1, sl: 0, cr: 1, sr: 0 };
  if (Math.abs(f) < Math.abs(g) && Math.abs(f / g) < ROUNDOFF) {
    const min = Math.abs(h) > 1 ? f / (g / h) : (f / g) * h;
    return { min, max: g, cl: 1, sl: h / g, cr: f / g, sr: 1 };
  }
  // In units of |f|, the sum and the difference of the values are the hypotenuses of (1 ± |h|, g).
  const slope = g / f;
  const below = Math.abs(f) === Infinity ? 1 : (Math.abs(f) - Math.abs(h)) / Math.abs(f);
  const above = 2 - below;
  const sum = Math.sqrt(above * above + slope * slope);
  const difference = below === 0 ? Math.abs(slope) : Math.sqrt(below * below + slope * slope);
  const growth = (sum + difference) / 2;
  // The right tangent is (growth² − 1)/slope, here with the cancellation taken out.
  const overDifference = below === 0 ? sign(f) * sign(g) : slope / (difference + below);
  const tangent = ((slope / (sum + above) + overDifference) * (1 + growth)) / 2;
  const secant = Math.sqrt(1 + tangent * tangent);
  const cr = 1 / secant;
  const sr = tangent / secant;
  return { min: h / growth, max: f * growth, cl: (cr + sr * slope) / growth, sl: ((h / f) * sr) / growth, cr, sr };
}

export function svd2x2(f: number, g: number, h: number): Svd2x2 {
  if (Math.abs(f) >= Math.abs(h)) return withLeadingF(f, g, h);
  // Reflecting in the antidiagonal exchanges f with h, left with right, and cosines with sines.
  const { min, max, cl, sl, cr, sr } = withLeadingF(h, g, f);
  return { min, max, cl: sr, sl: cr, cr: sl, sr: cl };
}
