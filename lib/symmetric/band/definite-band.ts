// Crawford's reduction of a definite pair of band matrices to one band matrix, C = Qᴴ·S⁻ᴴ·A·S⁻¹·Q, where B = Sᴴ·S is split.
// S is divided out a row at a time. Each row would widen A by a block of rank one, which rotations take away, as in
// Kaufman's version. They act on rows that are done with, so they commute with the rest of S.
import { band, type Matrix, type Operand } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { axpy } from '../../kernels/index.js';
import { divide } from '../../primitives/dense/columns.js';
import { copyPart, maxAbs } from '../../primitives/dense/entries.js';
import { scalePart } from '../../primitives/dense/scaling.js';
import { RotationLog } from '../../primitives/rotations/log.js';
import { factorForRange, forPair } from '../standard-form.js';
import type { Reduced } from '../eigen.js';
import { type Half, halvesOf, rowOf, solveSplit } from './split-cholesky.js';
import { reduceBand } from './tridiagonalize-band.js';
import { reversed, WorkingBand } from './working-band.js';

/** A ← R⁻ᴴ·A·R⁻¹, where R is I but for row i, which is `row` and then `pivot`. Column i of A ends before row `end`. */
function divideOut({ lower: a, reach }: WorkingBand, i: number, row: Operand, pivot: number, end: number): void {
  const [left, first] = [Math.max(0, i - reach), i - row.rows];
  divide(a.row(i, left, i + 1 - left), pivot);
  divide(a.col(i, i, end - i), pivot);
  // With half of the diagonal entry's share taken before and half after, the block under `row` changes by rank two.
  const subtractHalf = () => {
    for (let j = first; j < i; j++) a.put(i, j, a.at(i, j).minus(row.at(j - first).scaled(a.get(i, i) / 2)));
  };
  subtractHalf();
  for (let j = first; j < i; j++) {
    const weight = row.at(j - first).scaled(-1);
    axpy(weight.conj, a.row(i, left, j + 1 - left), a.row(j, left, j + 1 - left));
    for (let k = j; k < i; k++) a.put(k, j, a.at(k, j).plus(weight.times(a.at(i, k).conj)));
    a.set(j, j, a.get(j, j));
    axpy(weight, a.col(i, i + 1, end - i - 1), a.col(j, i + 1, end - i - 1));
  }
  subtractHalf();
}

function divideOutHalf(ws: Workspace, a: WorkingBand, half: Half, q?: Matrix): void {
  const { reach } = a;
  const n = a.lower.rows;
  const log = new RotationLog(ws, q);
  for (let i = n - 1; i >= half.first; i--) {
    const row = rowOf(half, i);
    const first = i - row.rows;
    // Column i is shortened until it fits the first column that it goes into, with a bulge. That leaves more bulges, in
    // the columns between the two.
    const end = Math.min(n, first + reach + 2, i + reach + 1);
    for (let k = Math.min(i + reach, n - 1); k >= end; k--) if (a.annihilate(k, i, log, k - 1 - reach)) a.chase(k, log);
    divideOut(a, i, row, half.s.get(i, i), end);
    for (let start = first; row.rows > 0 && start + reach + 1 < n; start += reach) {
      for (let j = start; j < start + row.rows; j++) a.annihilate(j + reach + 1, j, log);
    }
  }
  log.flush();
}

/** Overwrites A with C, and q with q·Q. S has `reach` diagonals beside the main one. Scratch: another band like A. */
export function toStandardBand(ws: Workspace, a: WorkingBand, s: Operand, reach: number, q?: Matrix): void {
  const [lower, upperReversed] = halvesOf(s, reach);
  ws.frame(() => divideOutHalf(ws, a, lower, q));
  ws.frame(() => {
    const turned = new WorkingBand(ws, reversed(a.lower), a.reach);
    divideOutHalf(ws, turned, upperReversed, q?.flipCols);
    copyPart(reversed(turned.lower), a.lower, a.part);
  });
}

/**
 * Reduces the pair of A, which is destroyed, and B = Sᴴ·S. Vectors need a q, which starts as I, and ends as the X for
 * which Xᴴ·B·X = I and Xᴴ·A·X is tridiagonal.
 */
export function reduceDefiniteBand(ws: Workspace, a: WorkingBand, s: Operand, reach: number, q?: Matrix): Reduced {
  const factor = factorForRange('Ax = λBx', maxAbs(a.lower, a.part), maxAbs(s, band(-reach, 0)));
  scalePart(factor, a.lower, a.part);
  toStandardBand(ws, a, s, reach, q);
  const standard = reduceBand(ws, a.lower, a.reach, q);
  if (q) solveSplit(s, reach, q);
  return forPair(standard, factor);
}
