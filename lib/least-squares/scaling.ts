import type { Matrix } from '../core/matrix.js';
import { maxAbs } from '../dense/entries.js';
import { scale } from '../kernels/index.js';

/**
 * Moves a away from overflow or underflow, if its largest entry is near either, and returns the factor. Scaling all the
 * way to 1 would lose small entries, and let the ratio of two such factors overflow.
 */
export function moderate(a: Matrix, largest: number = maxAbs(a)): number {
  const factor = largest > 2 ** 900 ? 2 ** -128 : largest < 2 ** -900 ? 2 ** 128 : 1;
  if (factor !== 1) scale(factor, a);
  return factor;
}
