// Divide and conquer that writes its steps down in place of carrying them out on the vectors. It needs only the first
// and the last row of each V, and so takes O(n²) operations. The form is set out in the doc comment of dbdsdc.
import { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { identity, setZero } from '../primitives/dense/entries.js';
import { permuteValues, sortedOrder } from '../primitives/dense/permutations.js';
import { copy } from '../kernels/index.js';
import type { Bidiagonal } from './chain.js';
import { halve, middleRow, onScaledCopy, solveLeaf } from './bidiagonal-divide.js';
import { type Merge, mergeRight, mergeValues } from './merge.js';

/** The largest block whose vectors are stored whole. It is part of the form, and so no crossover. */
const LEAF = 25;

/** The lengths that LAPACK documents for the two arrays. */
export function compactLengths(n: number): { reals: number; integers: number } {
  const levels = n === 0 ? 0 : Math.trunc(Math.log2(n / (LEAF + 1)));
  return { reals: n * (11 + 2 * LEAF + 8 * levels), integers: n * (3 + 3 * levels) };
}

/** Appends to the two arrays. Indices are stored counted from 1. */
class Recorder {
  constructor(
    private reals: Float64Array,
    private integers: Int32Array,
  ) {}

  matrix(a: Matrix): void {
    copy(a, Matrix.of(this.reals, a.rows, a.cols));
    this.reals = this.reals.subarray(a.rows * a.cols);
  }

  merge({ closing, deflations, kept, poles, roots }: Merge): void {
    this.append([closing.c, closing.s], []);
    kept.forEach((column, j) => this.append([poles[j], roots.z[j], roots.offset[j]], [column + 1, roots.pole[j] + 1]));
    for (const { column, partner = -1, c, s } of deflations) this.append([c, s], [column + 1, -1 - partner]);
  }

  append(reals: number[], integers: number[]): void {
    this.reals.set(reals);
    this.integers.set(integers);
    this.reals = this.reals.subarray(reals.length);
    this.integers = this.integers.subarray(integers.length);
  }
}

/** Records a block, and writes the first and the last row of its V to `ends`. Returns whether all went well. */
function recordBlock(ws: Workspace, b: Bidiagonal, ends: Matrix, recorder: Recorder): boolean {
  return ws.frame(() => {
    if (b.d.length <= LEAF) {
      const [u, v] = [identity(ws, b.d.length), identity(ws, ends.cols)];
      if (!solveLeaf(ws, b, u, v)) return false;
      recorder.matrix(u);
      recorder.matrix(v);
      copy(v.row(0), ends.row(0));
      copy(v.row(v.rows - 1), ends.row(1));
      return true;
    }
    const { middle, upper, lower } = halve(b);
    const [upperEnds, lowerEnds] = [ends.columns(0, middle + 1), ends.columns(middle + 1)];
    if (!recordBlock(ws, upper, upperEnds, recorder) || !recordBlock(ws, lower, lowerEnds, recorder)) return false;
    const merge = mergeValues(ws, b.d, middleRow(ws, b, middle, ends.flipRows), middle);
    if (!merge) return false;
    recorder.merge(merge);
    setZero(upperEnds.row(1));
    setZero(lowerEnds.row(0));
    mergeRight(ws, merge, ends, 1);
    return true;
  });
}

/**
 * Overwrites d with the singular values of the upper bidiagonal matrix, falling, and the two arrays with its vectors in
 * compact form. Takes 2n² of scratch. Returns false on a failure to converge, and leaves b as it was.
 */
export function compactSvd(ws: Workspace, b: Bidiagonal, reals: Float64Array, integers: Int32Array): boolean {
  const n = b.d.length;
  const recorder = new Recorder(reals.fill(0), integers.fill(0));
  if (n > 0 && !onScaledCopy(b, (scaled) => recordBlock(ws, scaled, ws.matrix(2, n), recorder))) return false;
  if (n <= LEAF) return true;
  const order = sortedOrder(b.d, 'falling');
  permuteValues(b.d, order);
  const fromOne = order.map((column) => column + 1);
  recorder.append([], fromOne);
  return true;
}
