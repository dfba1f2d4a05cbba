// Gaussian elimination with complete pivoting, which shows the grading of a matrix in its pivots alone.
import { exponentOf, fitRange, timesPower } from '../../primitives/dense/exponents.js';
import { LOWER, type Matrix, STRICTLY_LOWER } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { clone } from '../../primitives/dense/entries.js';
import { range, swap } from '../../primitives/dense/permutations.js';
import { rankOne } from '../../kernels/index.js';
import { CEILING } from './product.js';

/** A lower trapezoid of moderate entries, whose row i stands for row `order[i]` of a factor. */
export interface Trapezoid {
  readonly lower: Matrix;
  readonly order: number[];
}

/** A matrix as left·diag(2^exponents)·rightᵀ. The factors have one column for each pivot that is not zero. */
export interface CompleteLu {
  readonly left: Trapezoid;
  readonly exponents: number[];
  readonly right: Trapezoid;
}

/** The row and the column of the largest entry of a real matrix with dense columns. */
function largestEntry(a: Matrix): [number, number] {
  const { data, rows } = a;
  let [largest, row, column] = [0, 0, 0];
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0, at = a.index(0, j); i < rows; i++, at++) {
      if (Math.abs(data[at]) <= largest) continue;
      largest = Math.abs(data[at]);
      row = i;
      column = j;
    }
  }
  return [row, column];
}

/** Overwrites a with L and U, exchanges `rows` and `columns` as a's own, and returns the rank. */
function eliminate(a: Matrix, rows: number[], columns: number[]): number {
  let k = 0;
  for (; k < Math.min(a.rows, a.cols); k++) {
    const [i, j] = largestEntry(a.block(k, k)).map((index) => index + k);
    const pivot = a.get(i, j);
    if (pivot === 0) break;
    swap(a.row(k), a.row(i));
    swap(a.col(k), a.col(j));
    [rows[k], rows[i], columns[k], columns[j]] = [rows[i], rows[k], columns[j], columns[k]];
    for (let below = k + 1; below < a.rows; below++) a.set(below, k, a.get(below, k) / pivot);
    rankOne(-1, a.col(k, k + 1), a.row(k, k + 1), a.block(k + 1, k + 1));
  }
  return k;
}

/** Factors the matrix with the entries a(i, j)·2^`exponent(i, j)`. It destroys a, and takes twice its size. */
export function factorCompleteLu(ws: Workspace, a: Matrix, exponent: (i: number, j: number) => number): CompleteLu {
  const common = fitRange(a, CEILING, (i, j) => -exponent(i, j));
  const [rows, columns] = [range(a.rows), range(a.cols)];
  const rank = eliminate(a, rows, columns);
  const [l, ut] = [clone(ws, a.columns(0, rank), STRICTLY_LOWER), clone(ws, a.t.columns(0, rank), LOWER)];
  const exponents = range(rank).map((k) => {
    const own = exponentOf(a.get(k, k));
    l.set(k, k, 1);
    for (let i = k; i < ut.rows; i++) ut.set(i, k, timesPower(ut.get(i, k), -own));
    return common + own;
  });
  return { left: { lower: l, order: rows }, exponents, right: { lower: ut, order: columns } };
}

/** Whether a square matrix lacks a pivot, or has one that is lost in the rounding errors of what was taken from it. */
export function isSingular({ left, exponents, right }: CompleteLu): boolean {
  const n = left.order.length;
  const term = (k: number, j: number) =>
    timesPower(left.lower.abs(k, j) * right.lower.abs(k, j), exponents[j] - exponents[k]);
  const isNoise = (k: number) => term(k, k) <= n * EPSILON * range(k).reduce((sum, j) => sum + term(k, j), 0);
  return exponents.length < n || range(n).some(isNoise);
}
