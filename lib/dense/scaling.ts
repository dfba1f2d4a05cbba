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
