import type { Band, Matrix } from '../../core/matrix.js';
import { SAFE_MIN, scaleToUnit } from '../../core/scalars.js';
import { scale } from '../../kernels/index.js';
import { maxAbs } from './entries.js';

/** Scales a by the power of two that brings its largest entry, or that of `part`, near 1. Returns the factor. */
export function normalize(a: Matrix, part?: Band): number {
  const factor = scaleToUnit(maxAbs(a, part));
  scale(factor, a);
  return factor;
}

/**
 * Moves a away from overflow or underflow, if its largest entry is near either, and returns the factor. Scaling all the
 * way to 1 would lose small entries, and let the ratio of two such factors overflow.
 */
export function moderate(a: Matrix, largest: number = maxAbs(a)): number {
  const factor = largest > 2 ** 1000 ? 2 ** -24 : largest < 2 ** -900 ? 2 ** 128 : 1;
  scale(factor, a);
  return factor;
}

/** Far from underflow, and yet safe to square. */
const COMFORTABLE = 2 ** 400;

/**
 * A power of two for a matrix with this largest entry. It lifts small matrices clear of underflow, but so as not to
 * lose their tiny entries it lowers large ones only if they would overflow on growing by the factor `growth`.
 */
export function safeScale(largest: number, growth: number): number {
  if (largest * growth === Infinity) return scaleToUnit(2 * growth);
  return Math.max(1, scaleToUnit(Math.max(largest / COMFORTABLE, Number.MIN_VALUE)));
}

/** Scales a by a power of two, clear of overflow and as far from underflow as can be. Returns the factor. */
export function scaleSafely(a: Matrix): number {
  const factor = safeScale(maxAbs(a), 2 ** 12 * a.rows * a.cols);
  scale(factor, a);
  return factor;
}

/** Takes that factor out of singular values, unless one would overflow or underflow. Returns the scale that is left. */
export function unscaleIfSafe(s: Float64Array, factor: number): number {
  const isLost = (value: number) => (factor < 1 ? value / factor === Infinity : value > 0 && value / factor < SAFE_MIN);
  if (s.some(isLost)) return 1 / factor;
  s.forEach((value, i) => (s[i] = value / factor));
  return 1;
}
