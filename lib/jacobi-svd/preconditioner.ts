// Drmač and Veselić's preconditioner. With its rows sorted, a·P = Q₁·R and R = L·Q₂ᴴ. That keeps small singular values
// accurate, takes out an exact null space, and leaves an L on which Jacobi methods need fewer sweeps.
import { LOWER, type Matrix, type Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { clone, setIdentity } from '../dense/entries.js';
import { inversePermutation, permuteColumns, range, sortedOrder } from '../dense/permutations.js';
import { factorQr } from '../qr/factor.js';
import { factorPivotedQr } from '../qr/pivoted.js';
import { columnLengths, spread, type Svd } from './factors.js';

/** Rows or columns whose lengths differ by no more than this can be mixed at no real cost in accuracy. */
export const ALIKE = 16;
/** A subnormal pivot below this has too few digits to work with. */
const LEAST_PIVOT = 2 ** -1048;

/** Gets the SVD of the lower triangle of l, which is not singular. `graded` tells whether a's rows or columns are. */
export type TriangleSolver<Result> = (l: Operand, svd: Svd, graded: boolean) => Result;

/** How many rows of the upper triangle of r to keep. */
export type RankRule = (r: Operand) => number;

/** The number of leading pivots that are not zero, and that `keeps` approves of. */
export function countPivots(r: Operand, keeps: (k: number) => boolean = () => true): number {
  let rank = 0;
  while (rank < r.cols && r.abs(rank, rank) >= LEAST_PIVOT && keeps(rank)) rank++;
  return rank;
}

const isGraded = (lengths: Float64Array): boolean => spread(lengths.filter((length) => length > 0)) > ALIKE;

/** The SVD of a safely scaled matrix of any shape, which is destroyed. */
export function preconditionedSvd<Result>(
  ws: Workspace,
  a: Matrix,
  { s, u, v }: Svd,
  solve: TriangleSolver<Result>,
  rankOf: RankRule = countPivots,
): Result {
  if (a.rows < a.cols) return preconditionedSvd(ws, clone(ws, a.h), { s, u: v, v: u }, solve, rankOf);
  const n = a.cols;
  const rowLengths = columnLengths(a.t);
  const graded = isGraded(rowLengths) || isGraded(columnLengths(a));
  const rows = spread(rowLengths) > ALIKE ? sortedOrder(rowLengths, 'falling') : [];
  permuteColumns(ws, a.t, rows);
  const columns = range(n);
  const q1 = factorPivotedQr(ws, a, ws.vector(n), columns);
  const rank = rankOf(a.block(0, 0, n));
  const turned = clone(ws, a.block(0, 0, rank).h, LOWER);
  const q2 = factorQr(ws, turned, ws.vector(rank));

  s.fill(0);
  for (const factor of [u, v]) if (factor) setIdentity(factor);
  const corners = { s: s.subarray(0, rank), u: u?.block(0, 0, rank, rank), v: v?.block(0, 0, rank, rank) };
  const result = ws.frame(() => solve(turned.block(0, 0, rank).h, corners, graded));
  if (u) {
    q1.apply(ws, u);
    permuteColumns(ws, u.t, inversePermutation(rows));
  }
  if (v) {
    q2.apply(ws, v);
    permuteColumns(ws, v.t, inversePermutation(columns));
  }
  return result;
}
