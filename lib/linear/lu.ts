// Gaussian elimination with partial pivoting, in Toledo's recursive form. Step i exchanges row i with row `pivots[i]`,
// which counts from 1 as in LAPACK.
import type { Matrix, Operand } from '../core/matrix.js';
import { gemm } from '../kernels/index.js';
import { middle } from '../primitives/triangular/halves.js';
import { firstZeroPivot, solveTriangular } from '../primitives/triangular/solve.js';
import type { LinearMap } from './linear-map.js';

/** Makes the exchanges of the steps from `first` up to `end`, or undoes them. */
function exchangeRows(a: Matrix, pivots: Int32Array, first: number, end: number, undo: boolean = false): void {
  const { data, rowStep, width } = a;
  const [start, stop, step] = undo ? [end - 1, first - 1, -1] : [first, end, 1];
  for (let j = 0; j < a.cols; j++) {
    for (let top = a.index(0, j), last = top + width; top < last; top++) {
      for (let i = start; i !== stop; i += step) {
        const here = top + i * rowStep;
        const there = top + (pivots[i] - 1) * rowStep;
        const old = data[here];
        data[here] = data[there];
        data[there] = old;
      }
    }
  }
}

/** The place of a vector's first entry with the largest |re| + |im|. */
function largestEntry({ data, offset, rows, rowStep, width }: Operand): number {
  let largest = 0;
  let place = 0;
  for (let i = 0, at = offset; i < rows; i++, at += rowStep) {
    const size = width === 1 ? Math.abs(data[at]) : Math.abs(data[at]) + Math.abs(data[at + 1]);
    if (size <= largest) continue;
    largest = size;
    place = i;
  }
  return place;
}

/** Step k, on its own column. */
function eliminateColumn(a: Matrix, pivots: Int32Array, k: number): void {
  pivots[k] = k + 1 + largestEntry(a.col(k, k));
  exchangeRows(a.col(k), pivots, k, k + 1);
  // Division, unlike a rounded reciprocal, cannot overflow here, and lets equal rows cancel exactly.
  if (a.abs(k, k) > 0) solveTriangular('lower', a.block(k, k, 1, 1), a.col(k, k + 1).t);
}

/** Takes the steps from `first` up to `end` on the columns from `first` up to `edge`. */
function eliminate(a: Matrix, pivots: Int32Array, first: number, end: number, edge: number): void {
  if (edge === first + 1) return eliminateColumn(a, pivots, first);
  const count = edge > end ? end - first : middle(end - first);
  const cut = first + count;
  const [left, right] = [a.columns(first, count), a.columns(cut, edge - cut)];
  eliminate(a, pivots, first, cut, cut);
  exchangeRows(right, pivots, first, cut);
  const solved = right.block(first, 0, count);
  solveTriangular('lower', left.block(first, 0, count), solved, 'unit');
  if (cut === end) return;
  gemm(-1, left.block(cut, 0), solved, 1, right.block(cut, 0));
  eliminate(a, pivots, cut, end, edge);
  exchangeRows(left, pivots, cut, end);
}

/** a = P·L·U, with ones implied on L's diagonal. Returns 0, or the place from 1 of the first zero on U's. */
export function factorLu(a: Matrix, pivots: Int32Array): number {
  const steps = Math.min(a.rows, a.cols);
  if (steps > 0) eliminate(a, pivots, 0, steps, a.cols);
  return firstZeroPivot(a);
}

/** b ← (P·L·U)⁻¹·b. */
export function solveLu(lu: Operand, pivots: Int32Array, b: Matrix): void {
  exchangeRows(b, pivots, 0, lu.rows);
  solveTriangular('lower', lu, b, 'unit');
  solveTriangular('upper', lu, b);
}

/** b ← (P·L·U)⁻ᵀ·b. */
export function solveLuTransposed(lu: Operand, pivots: Int32Array, b: Matrix): void {
  solveTriangular('lower', lu.t, b);
  solveTriangular('upper', lu.t, b, 'unit');
  exchangeRows(b, pivots, 0, lu.rows, true);
}

export function inverseByLu(lu: Operand, pivots: Int32Array): LinearMap {
  return (x, adjoint) => (adjoint ? solveLuTransposed(lu.conj, pivots, x) : solveLu(lu, pivots, x));
}
