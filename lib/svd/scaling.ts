import { scaleToUnit } from '../core/scalars.js';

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
