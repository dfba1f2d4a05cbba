import type { Band, Matrix } from '../core/matrix.js';
import { scaleToUnit } from '../core/scalars.js';
import { scale } from '../kernels/index.js';
import { maxAbs } from './entries.js';

/** Scales a by the power of two that brings its largest entry, or that of `part`, near 1. Returns the factor. */
export function normalize(a: Matrix, part?: Band): number {
  const factor = scaleToUnit(maxAbs(a, part));
  if (factor !== 1) scale(factor, a);
  return factor;
}

/**
 * Moves a away from overflow or underflow, if its largest entry is near either, and returns the factor. Scaling all the
 * way to 1 would lose small entries, and let the ratio of two such factors overflow.
 */
export function moderate(a: Matrix, largest: number = maxAbs(a)): number {
  const factor = largest > 2 ** 1000 ? 2 ** -24 : largest < 2 ** -900 ? 2 ** 128 : 1;
  if (factor !== 1) scale(factor, a);
  return factor;
}
