import type { Matrix } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { permuteColumns, range } from '../../lib/primitives/dense/permutations.js';

/** Moves the columns that `jpvt` fixes to the front, lets `factor` pivot among the others, and writes their order back. */
export function withPivots(
  ws: Workspace,
  a: Matrix,
  jpvt: Int32Array,
  factor: (order: number[], fixed: number) => void,
): void {
  const order = range(a.cols);
  let fixed = 0;
  for (let j = 0; j < a.cols; j++) if (jpvt[j] !== 0) [order[j], order[fixed++]] = [order[fixed], j];
  permuteColumns(ws, a, order);
  factor(order, fixed);
  order.forEach((column, j) => (jpvt[j] = column + 1));
}
