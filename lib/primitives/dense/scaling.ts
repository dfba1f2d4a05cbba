// Scaling by powers of two, which is exact, to keep the work away from overflow and underflow.
import { type Band, endRow, firstRow, type Matrix, type Operand } from '../../core/matrix.js';
import { SAFE_MIN, scaleToUnit } from '../../core/scalars.js';
import { scale } from '../../kernels/index.js';
import { maxAbs } from './entries.js';

/** Scales a by the power of two that brings its largest entry, or that of `part`, near 1. Returns the factor. */
export function normalize(a: Matrix, part?: Band): number {
  const factor = scaleToUnit(maxAbs(a, part));
  scale(factor, a);
  return factor;
}

/** A floor that only matrices near underflow lie below. The ratio of two factors for it cannot overflow. */
export const MODERATE = 2 ** -900;
/** A floor that leaves small entries the most room, while the largest is still safe to square. */
export const COMFORTABLE = 2 ** 400;

/**
 * The power of two for a matrix with this largest entry. It lifts the entry to about `floor`; and so as not to lose tiny
 * entries, it lowers it only as far as it must to grow by the factor `growth` without overflow.
 */
export function safeScale(largest: number, floor: number, growth: number): number {
  if (largest * growth === Infinity) return scaleToUnit((largest / 2 ** 1022) * growth);
  return largest > 0 && largest < floor ? scaleToUnit(Math.max(largest / floor, Number.MIN_VALUE)) : 1;
}

/** A growth that no norm, unitary change or sum of a few such can exceed. */
export const headroom = (a: Operand): number => 2 ** 12 * a.rows * a.cols;

/** Scales a by its `safeScale`, and returns the factor. */
export function scaleSafely(a: Matrix, floor: number = COMFORTABLE, growth: number = headroom(a)): number {
  const factor = safeScale(maxAbs(a), floor, growth);
  scale(factor, a);
  return factor;
}

/** Scales one part of a, and leaves the rest alone. */
export function scalePart(factor: number, a: Matrix, part: Band): void {
  for (let j = 0; j < a.cols && factor !== 1; j++) {
    const first = firstRow(part, j);
    const length = endRow(part, j, a.rows) - first;
    if (length > 0) scale(factor, a.col(j, first, length));
  }
}

/** Takes that factor out of singular values, unless one would overflow or underflow. Returns the scale that is left. */
export function unscaleIfSafe(s: Float64Array, factor: number): number {
  const isLost = (value: number) => (factor < 1 ? value / factor === Infinity : value > 0 && value / factor < SAFE_MIN);
  if (s.some(isLost)) return 1 / factor;
  s.forEach((value, i) => (s[i] = value / factor));
  return 1;
}
