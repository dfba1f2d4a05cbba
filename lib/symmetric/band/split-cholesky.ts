// Wilkinson's split Cholesky factorization of a definite band matrix, B = Sᴴ·S. The rows of S before the split are upper
// triangular and end at the split; the others are lower triangular. S takes the place of B's lower band, the upper rows
// as their adjoint.
import type { Matrix, Operand } from '../../core/matrix.js';
import { axpy, gemm } from '../../kernels/index.js';
import { divide } from '../../primitives/dense/columns.js';
import { reversed } from './working-band.js';

/** The number of upper triangular rows. */
const splitOf = (n: number, reach: number): number => Math.min(n, (n + reach) >> 1);

/** Takes `count` steps of Cholesky's method. Returns 0, or the step, counted from 1, whose pivot is not positive. */
function eliminate(b: Matrix, reach: number, count: number): number {
  for (let k = 0; k < count; k++) {
    if (!(b.get(k, k) > 0)) return k + 1;
    b.set(k, k, Math.sqrt(b.get(k, k)));
    const column = b.col(k, k + 1, Math.min(reach, b.rows - 1 - k));
    divide(column, b.get(k, k));
    for (let j = 0; j < column.rows; j++) {
      axpy(column.at(j).conj.scaled(-1), column.col(0, j), b.col(k + 1 + j, k + 1 + j, column.rows - j));
    }
  }
  return 0;
}

/** Overwrites the lower band of B with S. Returns 0, or the row, counted from 1, whose pivot is not positive. */
export function factorSplitCholesky(b: Matrix, reach: number): number {
  const [n, split] = [b.rows, splitOf(b.rows, reach)];
  const fromEnd = eliminate(b.flipRows.flipCols.t, reach, n - split);
  return fromEnd > 0 ? n + 1 - fromEnd : eliminate(b.block(0, 0, split, split), reach, split);
}

/** Rows of S from `first` on, each of which reaches back from its diagonal, but not beyond column `edge`. */
export interface Half {
  readonly s: Operand;
  readonly reach: number;
  readonly first: number;
  readonly edge: number;
}

/** The lower rows of S, and the upper ones, which look alike when rows and columns are taken in reverse order. */
export function halvesOf(s: Operand, reach: number): [lower: Half, upperReversed: Half] {
  const [n, split] = [s.rows, splitOf(s.rows, reach)];
  return [
    { s, reach, first: split, edge: 0 },
    { s: reversed(s), reach, first: n - split, edge: n - split },
  ];
}

/** Row i of a half, before its diagonal. */
export function rowOf({ s, reach, edge }: Half, i: number): Operand {
  const count = Math.min(reach, i - edge);
  return s.row(i, i - count, count);
}

function substitute(half: Half, x: Matrix): void {
  for (let i = half.first; i < x.rows; i++) {
    const row = rowOf(half, i);
    gemm(-1, x.block(i - row.rows, 0, row.rows).t, row, 1, x.row(i));
    divide(x.row(i), half.s.get(i, i));
  }
}

/** x ← S⁻¹·x. */
export function solveSplit(s: Operand, reach: number, x: Matrix): void {
  const [lower, upperReversed] = halvesOf(s, reach);
  substitute(upperReversed, x.flipRows);
  substitute(lower, x);
}
