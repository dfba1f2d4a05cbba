// The correctly rounded operations on which Hari and Novaković build their hyperbolic rotation. JavaScript has none of
// them. Each takes a Newton step on a residual that Dekker's splitting makes exact, and whole numbers settle a near tie.
import { scaleToUnit } from '../../core/scalars.js';

const SPLITTER = 2 ** 27 + 1;

/** x·y less its rounded value, exactly. */
function productError(x: number, y: number): number {
  const xHigh = SPLITTER * x - (SPLITTER * x - x);
  const yHigh = SPLITTER * y - (SPLITTER * y - y);
  return xHigh * yHigh - x * y + xHigh * (y - yHigh) + (x - xHigh) * yHigh + (x - xHigh) * (y - yHigh);
}

/** A number from 2⁻⁶⁰ to 4 in units of 2⁻¹²⁰, of which it is a whole number. */
const whole = (x: number): bigint => BigInt(x * 2 ** 120);

/** Rounds `estimate + correction`. `excess` has the sign of the true value less a midpoint, which it gets doubled. */
function rounded(estimate: number, correction: number, excess: (doubled: bigint) => bigint): number {
  const doubt = Math.abs(correction) * 2 ** -40;
  const below = estimate + (correction - doubt);
  const above = estimate + (correction + doubt);
  if (!(below < above)) return below;
  const sign = excess(whole(below) + whole(above));
  return sign === 0n ? (below + above) / 2 : sign > 0n ? above : below;
}

/** √(x² + y²), unless that is subnormal. */
export function roundedHypot(first: number, second: number): number {
  const large = Math.max(Math.abs(first), Math.abs(second));
  const small = Math.min(Math.abs(first), Math.abs(second));
  if (small <= large * 2 ** -27) return large;
  const unit = scaleToUnit(large);
  const [x, y] = [large * unit, small * unit];
  const sum = x * x + y * y;
  const root = Math.sqrt(sum);
  const lost = y * y - (sum - x * x) + productError(x, x) + productError(y, y);
  const residual = sum - root * root - productError(root, root) + lost;
  return rounded(root, residual / (2 * root), (mid) => 4n * (whole(x) ** 2n + whole(y) ** 2n) - mid * mid) / unit;
}

/** 1/√x, for x from 1/16 to 16. */
export function roundedRsqrt(x: number): number {
  const r = 1 / Math.sqrt(x);
  const square = r * r;
  const residual = 1 - x * square - productError(x, square) - x * productError(r, r);
  return rounded(r, (r * residual) / 2, (mid) => (4n << 360n) - whole(x) * mid * mid);
}

/** 1 − t² for |t| ≤ 1, as a fused multiply-add gives it. */
export function oneMinusSquare(t: number): number {
  const difference = 1 - t * t;
  const correction = 1 - difference - t * t - productError(t, t);
  if (Math.abs(t) < 2 ** -30) return 1;
  return rounded(difference, correction, (mid) => (2n << 240n) - 2n * whole(t) ** 2n - (mid << 120n));
}
