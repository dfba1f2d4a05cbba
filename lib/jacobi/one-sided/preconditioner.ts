// Drmač and Veselić's preconditioner. With its rows sorted, a·P = Q₁·R and R = L·Q₂ᴴ. That keeps small singular values
// accurate, takes out an exact null space, and leaves an L on which Jacobi methods need fewer sweeps.
import { solveForVFrom } from '../../core/crossovers.js';
import { LOWER, type Matrix, type Operand } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { columnLengths, scaleColumns, spread } from '../../primitives/dense/columns.js';
import { clone, setIdentity } from '../../primitives/dense/entries.js';
import { inversePermutation, permuteColumns, range, sortedOrder } from '../../primitives/dense/permutations.js';
import { copy } from '../../kernels/index.js';
import { factorQr } from '../../qr/factor.js';
import { factorPivotedQr } from '../../qr/pivoted.js';
import { solveTriangular } from '../../primitives/triangular/solve.js';
import { scaledCondition } from './scaled-condition.js';
import type { Svd } from './factors.js';
import { clearLostPivots } from './lost-pivots.js';

/** Rows or columns whose lengths differ by no more than this can be mixed at no real cost in accuracy. */
export const ALIKE = 16;
/** A subnormal pivot below this has too few digits to work with. */
const LEAST_PIVOT = 2 ** -1048;

/** Gets the SVD of the lower triangle of l, which is not singular. */
export type TriangleSolver<Result> = (l: Operand, svd: Svd) => Result;

export interface Preconditioning {
  /** How many rows of the upper triangle of r to keep. */
  readonly rankOf?: (r: Operand) => number;
  /** Whether the solver's U·Σ is L·V with a small error in each row, so that V can be had from it. */
  readonly maySolveForV?: boolean;
}

/** The number of leading pivots that are not zero, and that `keeps` approves of. */
export function countPivots(r: Operand, keeps: (k: number) => boolean = () => true): number {
  let rank = 0;
  while (rank < r.cols && r.abs(rank, rank) >= LEAST_PIVOT && keeps(rank)) rank++;
  return rank;
}

/** Drmač: Q₂·V = R⁻¹·U·Σ is as orthogonal as a product of rotations, if R with scaled rows is well conditioned. */
function canSolveForV(ws: Workspace, r: Operand): boolean {
  const n = r.rows;
  if (n < solveForVFrom() || r.abs(n - 1, n - 1) < Math.max(1e-250 * r.abs(0, 0), 1e-250)) return false;
  return scaledCondition(ws, 'lower', r.t) <= Math.sqrt(n);
}

/** The SVD of a safely scaled matrix of any shape, which is destroyed. */
export function preconditionedSvd<Result>(
  ws: Workspace,
  a: Matrix,
  { s, u, v }: Svd,
  solve: TriangleSolver<Result>,
  options: Preconditioning = {},
): Result {
  if (a.rows < a.cols) return preconditionedSvd(ws, clone(ws, a.h), { s, u: v, v: u }, solve, options);
  const { rankOf = countPivots, maySolveForV } = options;
  const n = a.cols;
  const rowLengths = columnLengths(a.t);
  const rows = spread(rowLengths) > ALIKE ? sortedOrder(rowLengths, 'falling') : [];
  permuteColumns(ws, a.t, rows);
  const columns = range(n);
  const given = clone(ws, a);
  const q1 = factorPivotedQr(ws, a, ws.vector(n), columns);
  const r = a.block(0, 0, n);
  clearLostPivots(ws, given, r);
  const rank = rankOf(r);
  const turned = clone(ws, r.block(0, 0, rank).h, LOWER);
  const q2 = factorQr(ws, turned, ws.vector(rank));
  const l = turned.block(0, 0, rank).h;

  s.fill(0);
  for (const factor of [u, v]) if (factor) setIdentity(factor);
  const corners = { s: s.subarray(0, rank), u: u?.block(0, 0, rank, rank), v: v?.block(0, 0, rank, rank) };
  let result: Result;
  if (v && maySolveForV && rank === n && canSolveForV(ws, r)) {
    result = ws.frame(() => solve(l, { s, u: v }));
    if (corners.u) copy(v, corners.u);
    scaleColumns(v, s);
    solveTriangular('upper', r, v);
  } else {
    result = ws.frame(() => solve(l, corners));
    if (v) q2.apply(ws, v);
  }
  if (v) permuteColumns(ws, v.t, inversePermutation(columns));
  if (u) {
    q1.apply(ws, u);
    permuteColumns(ws, u.t, inversePermutation(rows));
  }
  return result;
}
