import type { Matrix, Operand } from '../core/matrix.js';
import { SAFE_MIN } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { maxAbs } from '../dense/entries.js';
import { permuteColumns, permuteValues, sortedOrder } from '../dense/permutations.js';
import { norm, scale } from '../kernels/index.js';
import { safeScale } from '../svd/scaling.js';

/** The wanted parts of a = U·diag(s)·Vᴴ. The factors may be thin or full, and have any layout. */
export interface Svd {
  readonly s: Float64Array;
  readonly u?: Matrix;
  readonly v?: Matrix;
}

export function sortFalling(ws: Workspace, { s, u, v }: Svd): void {
  const order = sortedOrder(s, 'falling');
  permuteValues(s, order);
  for (const factor of [u, v]) if (factor) permuteColumns(ws, factor, order);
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

export const columnLengths = (a: Operand): Float64Array => new Float64Array(a.cols).map((_, j) => norm(a.col(j)));

/** x ← x / divisor, for a vector, also where the divisor has no finite inverse. */
function divide(x: Matrix, divisor: number): void {
  const lift = divisor < 2 ** -1000 ? 2 ** 100 : 1;
  if (lift !== 1) scale(lift, x);
  scale(1 / (lift * divisor), x);
}

/** Brings the columns that are not zero to length 1, and returns the lengths that they had. */
export function normalizeColumns(a: Matrix): Float64Array {
  const lengths = columnLengths(a);
  lengths.forEach((length, j) => length > 0 && divide(a.col(j), length));
  return lengths;
}

/** Multiplies each column by its own factor. */
export function scaleColumns(a: Matrix, factors: Float64Array): void {
  factors.forEach((factor, j) => scale(factor, a.col(j)));
}

/** The largest of some sizes over the smallest. */
export function spread(sizes: Float64Array): number {
  return sizes.reduce((x, y) => Math.max(x, y), 0) / sizes.reduce((x, y) => Math.min(x, y), Infinity);
}
