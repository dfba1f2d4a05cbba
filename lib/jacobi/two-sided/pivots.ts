// A step of a two-sided block method: the SVDs of disjoint pivots, each whole on a thread, and then the updates.
import { crossover } from '../../core/crossovers.js';
import type { Matrix } from '../../core/matrix.js';
import { hypot } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { concurrently, copy } from '../../kernels/index.js';
import { golubReinschOnSimd, kogbetliantzOnSimd, type SvdPivot, svdWork } from '../../kernels/pivot-svd.js';
import { spread } from '../../primitives/dense/columns.js';
import { clone, frobeniusNorm, setIdentity } from '../../primitives/dense/entries.js';
import { permuteColumns, sortedOrder } from '../../primitives/dense/permutations.js';
import { type Group, multiplyPairs, scatterPivot } from '../blocks.js';
import { ALIKE } from '../one-sided/preconditioner.js';
import { rowCyclic } from '../orderings.js';
import { isNegligible, MAX_SWEEPS } from '../sweeps.js';
import { golubReinsch } from './golub-reinsch.js';
import { kogbetliantz } from './kogbetliantz.js';

/** The order from which a pivot is solved faster by Golub and Reinsch's method than by sweeps. */
const bidiagonalFrom = crossover(24, 5);

/** A pivot, and the rows and columns of the matrix that it came from. */
export interface Pivot extends SvdPivot {
  readonly rows: Group;
  readonly cols: Group;
}

/** Van Loan's Methods 1 and 2; or for each pivot the faster of those that keep its relative accuracy. */
export type PivotMethod = 'kogbetliantz' | 'golub-reinsch' | 'fastest';

/** Makes room for the factors of a gathered pivot. */
export function pivotOf(ws: Workspace, a: Matrix, cols: Group, rows: Group = cols, goal: number = 0): Pivot {
  const [u, v] = [a.rows, a.cols].map((order) => ws.uncleared(order, order));
  return { a, u, v, rows, cols, cut: cols[0].count, goal, work: ws.uncleared(svdWork(a.rows, a.cols), 1) };
}

/** The entries of scratch for a pivot of this shape, while it is solved. */
export const pivotScratch = (m: number, n: number): number => m * m + 2 * m * n + n * n + svdWork(m, n) + 8;

/** The sizes of the diagonal entries. */
export const valuesOf = (a: Matrix): Float64Array => new Float64Array(a.cols).map((_, j) => a.abs(j, j));

/** Whether each entry off the diagonal is negligible beside its own two on it. */
export function isNearlyDiagonal(a: Matrix): boolean {
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const entry = a.get(i, j);
      if (i !== j && entry !== 0 && !isNegligible(entry, a.get(i, i), a.get(j, j))) return false;
    }
  }
  return true;
}

function solvePortably(ws: Workspace, pivot: SvdPivot, bidiagonal: boolean): void {
  const { a, u, v, cut, goal, work } = pivot;
  const coupling = () => hypot(frobeniusNorm(a.block(0, cut, cut)), frobeniusNorm(a.t.block(0, cut, cut)));
  [u, v].forEach(setIdentity);
  const sweeps = kogbetliantz(rowCyclic, () => goal > 0 && coupling() < goal);
  work.set(0, 0, bidiagonal ? Number(!golubReinsch(ws, pivot)) : sweeps(ws, a, u, v).info);
  if (goal > 0 || work.get(0) > 0) return;
  const order = sortedOrder(valuesOf(a), 'falling');
  for (const matrix of [a.diagonal().t, u, v]) permuteColumns(ws, matrix, order);
}

function solveAll(ws: Workspace, pivots: readonly SvdPivot[], isBidiagonal: (k: number) => boolean): void {
  const rest: number[] = [];
  concurrently(() =>
    pivots.forEach((pivot, k) => {
      if (!(isBidiagonal(k) ? golubReinschOnSimd(pivot) : kogbetliantzOnSimd(pivot, MAX_SWEEPS))) rest.push(k);
    }),
  );
  for (const k of rest) ws.frame(() => solvePortably(ws, pivots[k], isBidiagonal(k)));
}

/**
 * Returns whether all pivots reached their goals. One without a goal also gets its values sorted, which saves sweeps.
 * Errors that are small beside a pivot's norm cost no relative accuracy if its values are alike.
 */
export function solvePivots(ws: Workspace, pivots: readonly SvdPivot[], method: PivotMethod): boolean {
  if (method !== 'fastest') solveAll(ws, pivots, () => method === 'golub-reinsch');
  else {
    const isAlike = ({ a }: SvdPivot) => spread(valuesOf(a)) <= ALIKE;
    const saved = pivots.map((pivot) => pivot.a.cols >= bidiagonalFrom() && isAlike(pivot) && clone(ws, pivot.a));
    // Sweeps take longer, so they are handed out first.
    const order = sortedOrder(saved.map(Boolean).map(Number), 'rising');
    const tasks = order.map((k) => (saved[k] ? { ...pivots[k], goal: 0 } : pivots[k]));
    solveAll(ws, tasks, (k) => Boolean(saved[order[k]]));
    const misjudged = pivots.filter((pivot, k) => saved[k] && !(isAlike(pivot) && pivot.work.get(0) === 0));
    for (const pivot of misjudged) copy(saved[pivots.indexOf(pivot)] as Matrix, pivot.a);
    solveAll(ws, misjudged, () => false);
  }
  return pivots.every(({ work }) => work.get(0) === 0);
}

/** The matrix, and the factors that gather its transformations. */
export interface TwoSided {
  readonly a: Matrix;
  readonly u?: Matrix;
  readonly v?: Matrix;
}

/**
 * Applies the factors of solved pivots. `zeros` gives the rows that are zero in a pivot's columns, and then, once
 * those are updated, the columns that are zero in its rows.
 */
export function applyPivots(
  ws: Workspace,
  { a, u, v }: TwoSided,
  pivots: readonly Pivot[],
  zeros: (pivot: Pivot, side: 'right' | 'left') => Group = () => [],
): void {
  const [rows, cols] = [pivots.map(({ rows }) => rows), pivots.map(({ cols }) => cols)];
  const [left, right] = [pivots.map(({ u }) => u), pivots.map(({ v }) => v)];
  const sparedRows = pivots.map((pivot) => [...pivot.rows, ...zeros(pivot, 'right')]);
  const sparedCols = pivots.map((pivot) => [...pivot.cols, ...zeros(pivot, 'left')]);
  multiplyPairs(ws, a, cols, right, sparedRows);
  multiplyPairs(ws, a.t, rows, left, sparedCols);
  if (u) multiplyPairs(ws, u, rows, left);
  if (v) multiplyPairs(ws, v, cols, right);
  for (const pivot of pivots) scatterPivot(pivot.a, a, pivot.cols, pivot.rows);
}
