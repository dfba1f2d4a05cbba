import type { Matrix } from '../core/matrix.js';
import { across } from './simd/addresses.js';
import { real } from './simd/binaries/band-chase.js';
import { current, inHeap } from './simd/heap.js';

/**
 * Chases the bulge at (i + `reach`, i − 1) of a symmetric band down, as far as SIMD can without scaling a rotation.
 * Returns the i that it has reached.
 */
export function chaseOnSimd(lower: Matrix, reach: number, i: number): number {
  if (lower.width === 2 || !inHeap(lower)) return i;
  const pivot = 8 * lower.index(i + reach - 1, i - 1);
  return current.heap!.instance(real).chaseInBand(i, reach, lower.rows, pivot, across(lower));
}
