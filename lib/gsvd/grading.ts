// Graded matrices: how to tell one, and how to factor it without mixing its large parts into its small ones.
import { type Matrix, type Operand, STRICTLY_LOWER } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { columnLengths } from '../primitives/dense/columns.js';
import { setZero } from '../primitives/dense/entries.js';
import { inversePermutation, permuteColumns, range, sortedOrder } from '../primitives/dense/permutations.js';
import { factorPivotedQr } from '../qr/pivoted.js';

/** What the sums of the rows and columns of a matrix tell. */
export interface Survey {
  /** The largest column sum. */
  readonly oneNorm: number;
  /** The largest ratio of two rows, or of two columns, that are not zero. */
  readonly spread: number;
  /** Whether zero rows or columns leave it short of full rank. */
  readonly hollow: boolean;
}

function extremes(sums: number[]): { largest: number; spread: number; filled: number } {
  let largest = 0;
  let least = Infinity;
  let filled = 0;
  for (const sum of sums) {
    if (sum === 0) continue;
    largest = Math.max(largest, sum);
    least = Math.min(least, sum);
    filled++;
  }
  return { largest, spread: largest / least, filled };
}

export function survey(x: Operand): Survey {
  const ofRows = new Array<number>(x.rows).fill(0);
  const ofColumns: number[] = [];
  for (let j = 0; j < x.cols; j++) {
    let sum = 0;
    for (let i = 0; i < x.rows; i++) {
      const size = x.abs(i, j);
      ofRows[i] += size;
      sum += size;
    }
    ofColumns.push(sum);
  }
  const rows = extremes(ofRows);
  const columns = extremes(ofColumns);
  return {
    oneNorm: columns.largest,
    spread: Math.max(rows.spread, columns.spread),
    hollow: Math.min(rows.filled, columns.filled) < Math.min(x.rows, x.cols),
  };
}

/** A unitary matrix, as the step c ← H·c. */
export type LeftFactor = (c: Matrix) => void;

/**
 * Puts the longest rows of x first, judging by `key`, and returns the factor that undoes it. Householder QR with column
 * pivoting then errs by little in each row, as Cox and Higham proved.
 */
export function sortRows(ws: Workspace, x: Matrix, key: Operand = x): LeftFactor {
  const order = sortedOrder(columnLengths(key.t), 'falling');
  permuteColumns(ws, x.t, order);
  return (c) => permuteColumns(ws, c.t, inversePermutation(order));
}

/**
 * x = H·Y, where Y is a triangle with its columns in some order. However x is graded, Y is graded by rows alone, which
 * no product on its right can spoil. Overwrites x with Y, and returns H if that is `wanted`, from a copy in scratch.
 */
export function moveGradingToRows(ws: Workspace, x: Matrix, wanted: boolean): LeftFactor | undefined {
  const unsort = sortRows(ws, x);
  const order = range(x.cols);
  const reflectors = factorPivotedQr(ws, x, ws.vector(Math.min(x.rows, x.cols)), order);
  const kept = wanted ? reflectors.copied(ws) : undefined;
  setZero(x, STRICTLY_LOWER);
  permuteColumns(ws, x, inversePermutation(order));
  if (!kept) return undefined;
  return (c) => {
    kept.apply(ws, c);
    unsort(c);
  };
}
