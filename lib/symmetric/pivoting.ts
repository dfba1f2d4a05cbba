// Exchanges that let the reduction of a graded matrix keep its small values, in whatever order its rows come. The
// reduction starts from the largest row, and each reflector is led by the largest entry of its column, as Powell and Reid
// do for QR. So no row takes rounding errors from a much larger one.
import type { Matrix } from '../core/matrix.js';
import { conjugate } from '../primitives/dense/entries.js';
import { range, swap } from '../primitives/dense/permutations.js';

/** The ratio of the largest row to the smallest from which a matrix counts as graded. */
export const GRADED_FROM = 8;

/** The largest real or imaginary part in each row of the Hermitian matrix with this lower triangle. */
export function rowSizes(a: Matrix): number[] {
  const { data, width, rows: n } = a;
  const sizes = range(n).map((j) => Math.abs(a.get(j, j)));
  for (let j = 0; j < n; j++) {
    let largest = sizes[j];
    for (let k = width * (j + 1), top = a.index(0, j); k < width * n; k++) {
      const size = Math.abs(data[top + k]);
      if (size > largest) largest = size;
      if (size > sizes[k >> (width - 1)]) sizes[k >> (width - 1)] = size;
    }
    sizes[j] = largest;
  }
  return sizes;
}

function isTridiagonal(a: Matrix): boolean {
  for (let j = 0; j < a.cols; j++) for (let i = j + 2; i < a.rows; i++) if (a.abs(i, j) !== 0) return false;
  return true;
}

export class Pivoting {
  /** Row i is what row `order[i]` was. */
  readonly order: number[];

  private constructor(
    private readonly a: Matrix,
    private readonly sizes: number[],
  ) {
    this.order = range(a.rows);
    this.exchange(0, this.largestRow(0));
  }

  /** Brings the largest row first, if a matrix with these `rowSizes` needs pivoting. */
  static start(a: Matrix, sizes: number[]): Pivoting | undefined {
    let [least, most] = [Infinity, 0];
    for (const size of sizes) {
      least = Math.min(least, size);
      most = Math.max(most, size);
    }
    if (most <= GRADED_FROM * least || isTridiagonal(a)) return undefined;
    // The two largest rows may share their largest entry.
    return new Pivoting(
      a,
      sizes.map((size, i) => size / 2 + Math.abs(a.get(i, i)) / 2),
    );
  }

  /** Brings the largest entry of column k to the subdiagonal, and returns the row that it came from. */
  lead(k: number): number {
    const { a } = this;
    let [best, largest] = [k + 1, 0];
    for (let i = k + 1; i < a.rows; i++) if (a.abs(i, k) > largest) [best, largest] = [i, a.abs(i, k)];
    if (largest === 0) best = this.largestRow(k + 1);
    this.exchange(k + 1, best);
    return best;
  }

  private largestRow(from: number): number {
    const { sizes } = this;
    let best = from;
    for (let i = from; i < sizes.length; i++) if (sizes[i] > sizes[best]) best = i;
    return best;
  }

  /** Exchanges rows and columns i ≤ j within the lower triangle. */
  private exchange(i: number, j: number): void {
    if (i === j) return;
    const { a } = this;
    for (const list of [this.order, this.sizes]) [list[i], list[j]] = [list[j], list[i]];
    swap(a.row(i, 0, i), a.row(j, 0, i));
    swap(a.col(i, i, 1), a.col(j, j, 1));
    swap(a.col(i, j + 1), a.col(j, j + 1));
    swap(a.col(i, i + 1, j - i - 1), a.row(j, i + 1, j - i - 1));
    conjugate(a.col(i, i + 1, j - i));
    conjugate(a.row(j, i + 1, j - i - 1));
  }
}
