// The lengths of columns, and scaling column by column. For rows, pass the transpose.
import type { Matrix, Operand } from '../../core/matrix.js';
import { norm, scale } from '../../kernels/index.js';

export function columnLengths(a: Operand): Float64Array {
  const lengths = new Float64Array(a.cols);
  for (let j = 0; j < a.cols; j++) lengths[j] = norm(a.col(j));
  return lengths;
}

/** x ← x / divisor, for a vector, also where the divisor has no finite inverse. */
export function divide(x: Matrix, divisor: number): void {
  const lift = divisor < 2 ** -1000 ? 2 ** 100 : 1;
  scale(lift, x);
  scale(1 / (lift * divisor), x);
}

/** Brings the columns that are not zero to length 1, and returns the lengths that they had. */
export function normalizeColumns(a: Matrix): Float64Array {
  const lengths = columnLengths(a);
  for (let j = 0; j < a.cols; j++) if (lengths[j] > 0) divide(a.col(j), lengths[j]);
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
