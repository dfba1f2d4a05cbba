// Bunch and Kaufman's diagonal pivoting for indefinite matrices: A = L·D·Lᴴ, or L·D·Lᵀ, with blocks of order 1 and 2
// in D. The upper form is the lower form of the matrix with its rows and columns reversed.
import { crossover } from '../core/crossovers.js';
import type { Matrix, Operand } from '../core/matrix.js';
import { Complex } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { copy, gemm, transform } from '../kernels/index.js';
import { withDenseColumns } from '../primitives/dense/entries.js';
import { swap } from '../primitives/dense/permutations.js';
import type { Triangle } from '../primitives/triangular/halves.js';
import { addToLower } from '../primitives/triangular/multiply.js';
import { solveTriangular } from '../primitives/triangular/solve.js';
import { Interchanges } from './interchanges.js';

/** Whether A equals Aᴴ or Aᵀ. For a real matrix they are the same. */
export type Symmetry = 'hermitian' | 'symmetric';

/** Columns that are eliminated between updates of the rest. It is at least 2. */
const panelWidth = crossover(48, 3);

/** (1 + √17) / 8, at which a pivot of order 2 can cause as much growth as two of order 1. */
const ALPHA = 0.6403882032022076;

/** The view that the symmetry equates with a. */
export const mirror = (symmetry: Symmetry, a: Operand): Operand => (symmetry === 'hermitian' ? a.h : a.t);

/** The view whose lower triangle holds the steps in their order. */
export const inStepOrder = <View extends Operand>(triangle: Triangle, a: View): View =>
  triangle === 'lower' ? a : (a.flipRows.flipCols as View);

/** x ← d⁻¹·x, for a pivot of order 1, or one of order 2 whose off-diagonal entries dominate. */
export function divideByPivot(d: Operand, x: Matrix): void {
  if (d.rows === 1) return solveTriangular('lower', d, x);
  // With each equation divided by its off-diagonal entry, no product of two entries can leave the range.
  solveTriangular('lower', d.block(0, 1, 1, 1), x.block(0, 0, 1));
  solveTriangular('lower', d.block(1, 0, 1, 1), x.block(1, 0, 1));
  const [first, second] = [d.at(0, 0).over(d.at(0, 1)), d.at(1, 1).over(d.at(1, 0))];
  const inverse = new Complex(1).over(first.times(second).minus(new Complex(1)));
  const cross = inverse.scaled(-1);
  transform(x.row(0), x.row(1), second.times(inverse), cross, cross, first.times(inverse));
}

const sizeAt = (x: Operand, i: number): number => Math.abs(x.get(i)) + Math.abs(x.imag(i));

/** The place of the largest |re| + |im| in a dense vector, other than `skip`; that place if all others are zero. */
function placeOfLargest({ data, offset, rows, width }: Operand, skip: number, preferLast: boolean): number {
  let largest = 0;
  let place = skip;
  for (let i = 0, at = offset; i < rows; i++, at += width) {
    const size = width === 1 ? Math.abs(data[at]) : Math.abs(data[at]) + Math.abs(data[at + 1]);
    if (size < largest || i === skip || (size === largest && !(preferLast && size > 0))) continue;
    largest = size;
    place = i;
  }
  return place;
}

/**
 * The first steps on a lower triangle. What is left of it is a − L·Wᴴ with W = L·D, and only the columns that a step
 * looks at are formed: Dongarra, Duff, Sorensen and van der Vorst's way to block the method.
 */
class Panel {
  /** The columns eliminated. */
  done = 0;
  private readonly l: Matrix;
  private readonly w: Matrix;

  constructor(
    ws: Workspace,
    private readonly a: Matrix,
    private readonly symmetry: Symmetry,
    /** Among equal entries LAPACK takes the first in storage, which is the last of a reversed matrix. */
    private readonly reversed: boolean,
  ) {
    this.l = ws.uncleared(a.rows, Math.min(a.rows, panelWidth()));
    this.w = ws.uncleared(a.rows, this.l.cols);
  }

  get hasRoom(): boolean {
    return this.done + (this.l.cols === this.a.rows ? 1 : 2) <= this.l.cols;
  }

  /** Takes one step. Returns the order of its pivot, and the row that was brought to the pivot's last. */
  step(): { order: number; row: number } {
    const { a, l, w, done: k } = this;
    const { order, row } = this.choose();
    const next = (this.done += order);
    if (row >= next) this.exchange(next - 1, row);
    const [pivot, multipliers] = [w.block(k, k, order, order), l.block(next, k, a.rows - next, order)];
    copy(w.block(next, k, multipliers.rows, order), multipliers);
    if (order === 2 || pivot.abs(0) !== 0) divideByPivot(pivot.t, multipliers.t);
    // LAPACK's form leaves these columns out of later exchanges, so they are stored at once.
    copy(multipliers, a.block(next, k, multipliers.rows, order));
    for (let j = k; j < next; j++) for (let i = j; i < next; i++) a.set(i, j, w.get(i, j), w.imag(i, j));
    return { order, row };
  }

  /** Brings the rest of the triangle up to date. */
  settle(ws: Workspace): void {
    const { a, l, w, done } = this;
    const rest = a.rows - done;
    if (rest === 0) return;
    addToLower(
      ws,
      -1,
      l.block(done, 0, rest, done),
      mirror(this.symmetry, w.block(done, 0, rest, done)),
      a.block(done, done),
    );
  }

  /** Forms column j of what is left, in a column of W. */
  private form(j: number, slot: number): Matrix {
    const { a, l, w, done: k, symmetry } = this;
    const column = w.col(slot, k);
    copy(mirror(symmetry, a.block(j, k, 1, j - k)), column.col(0, 0, j - k));
    copy(a.col(j, j), column.col(0, j - k));
    if (k > 0) gemm(-1, l.block(k, 0, column.rows, k), mirror(symmetry, w.block(j, 0, 1, k)), 1, column);
    if (symmetry === 'hermitian') column.set(j - k, 0, column.get(j - k));
    return column;
  }

  /** Chooses the pivot, and leaves its columns in W. */
  private choose(): { order: number; row: number } {
    const k = this.done;
    const column = this.form(k, k);
    const p = placeOfLargest(column, 0, this.reversed);
    const [diagonal, inColumn] = [sizeAt(column, 0), sizeAt(column, p)];
    if (!(diagonal < ALPHA * inColumn)) return { order: 1, row: k };
    const rival = this.form(k + p, k + 1);
    // The entry that the two columns share must not differ by rounding.
    copy(mirror(this.symmetry, column.block(p, 0, 1)), rival.block(0, 0, 1));
    const inRival = sizeAt(rival, placeOfLargest(rival, p, false));
    if (diagonal > 0 && diagonal >= ALPHA * inColumn * (inColumn / inRival)) return { order: 1, row: k };
    if (!(sizeAt(rival, p) >= ALPHA * inRival)) return { order: 2, row: k + p };
    copy(rival, column);
    return { order: 1, row: k + p };
  }

  /** Exchanges rows and columns i and p > i. Column i of a is about to be overwritten, and so gets nothing. */
  private exchange(i: number, p: number): void {
    const { a, l, w, done } = this;
    a.set(p, p, a.get(i, i), a.imag(i, i));
    copy(mirror(this.symmetry, a.col(i, i + 1, p - i - 1)), a.block(p, i + 1, 1, p - i - 1));
    copy(a.col(i, p + 1), a.col(p, p + 1));
    swap(l.row(i, 0, done), l.row(p, 0, done));
    swap(w.row(i, 0, done), w.row(p, 0, done));
  }
}

/** The entries of scratch that `factorIndefinite` takes. */
export function indefiniteScratch(n: number, triangle: Triangle): number {
  return (triangle === 'upper' ? n * n : 0) + 2 * n * Math.min(n, panelWidth());
}

/**
 * Overwrites one triangle of a with D and the multipliers, and `pivots` with the interchanges, as LAPACK stores them.
 * Returns 0, or the place from 1 of the first pivot met that is zero, or NaN after an overflow.
 */
export function factorIndefinite(
  ws: Workspace,
  a: Matrix,
  triangle: Triangle,
  symmetry: Symmetry,
  pivots: Int32Array,
): number {
  const interchanges = new Interchanges(pivots, triangle);
  withDenseColumns(ws, inStepOrder(triangle, a), (a) => {
    for (let first = 0; first < a.rows;) {
      first += ws.frame(() => {
        const panel = new Panel(ws, a.block(first, first), symmetry, triangle === 'upper');
        while (panel.hasRoom) {
          const k = first + panel.done;
          const { order, row } = panel.step();
          interchanges.record(k, order, first + row);
        }
        panel.settle(ws);
        return panel.done;
      });
    }
  });
  return firstSingularPivot(a, triangle, pivots);
}

/** The place from 1 of the first pivot of order 1, in the order of the steps, that is zero or NaN; 0 if there is none. */
export function firstSingularPivot(a: Operand, triangle: Triangle, pivots: Int32Array): number {
  for (let k = 0; k < a.rows; k++) {
    const i = triangle === 'lower' ? k : a.rows - 1 - k;
    if (pivots[i] > 0 && !(a.abs(i, i) > 0)) return i + 1;
  }
  return 0;
}
