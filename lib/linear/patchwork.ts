// A matrix as the patches of storage that make it up. Dense, band, tridiagonal, Hermitian and triangular matrices differ
// only in their patches, so norms and residuals are written once, and take the time of the entries that are stored.
import { type Band, band, component, endRow, firstRow, Matrix, type Operand, WHOLE } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { subtractWithSizes } from '../kernels/sizes.js';

/** The entries of a view that lie in `part`. A complex matrix may have real patches. */
export interface Patch {
  readonly view: Operand;
  readonly part: Band;
}

/** Square patches of one order, whose parts do not overlap. */
export type Patchwork = readonly Patch[];

const mirrored = (part: Band): Band => band(0 - part.highest, 0 - part.lowest);

/** A dense matrix, or with `part` a band or a triangle. */
export const general = (view: Operand, part: Band = WHOLE): Patchwork => [{ view, part }];

/** The Hermitian matrix with this lower triangle, or this many diagonals of it below the main one. */
export function hermitianFrom(lower: Operand, below: number = lower.rows): Patchwork {
  return [
    { view: lower, part: band(0 - below, -1) },
    { view: component(lower, 0), part: band(0, 0) },
    { view: lower.h, part: band(1, below) },
  ];
}

/** The same for a symmetric matrix, which may be complex. */
export function symmetricFrom(lower: Operand, below: number = lower.rows): Patchwork {
  return [
    { view: lower, part: band(0 - below, 0) },
    { view: lower.t, part: band(1, below) },
  ];
}

/** A vector as diagonal k of a matrix of order n, counted upward from the main one. */
export function diagonalPatch(n: number, k: number, { data, offset, rowStep, width, imagSign }: Operand): Patch {
  const [down, across] = k < 0 ? [0, rowStep] : [rowStep, 0];
  return { view: new Matrix(data, offset, n, n, down, across, width, imagSign), part: band(k, k) };
}

/** Ones on the diagonal, and a part off it. */
export function withUnitDiagonal(view: Operand, strictPart: Band): Patchwork {
  const ones = new Matrix(Float64Array.of(1), 0, view.rows, 1, 0, 0, 1);
  return [{ view, part: strictPart }, diagonalPatch(view.rows, 0, ones)];
}

export const transposed = (a: Patchwork): Patchwork =>
  a.map(({ view, part }) => ({ view: view.t, part: mirrored(part) }));
export const conjugated = (a: Patchwork): Patchwork => a.map(({ view, part }) => ({ view: view.conj, part }));

/** The most entries that a row holds. */
export function rowEntries(a: Patchwork): number {
  const diagonals = a.reduce((sum, { part }) => sum + Math.max(0, part.highest - part.lowest + 1), 0);
  return Math.min(diagonals, a[0].view.cols);
}

/** Entries that follow each other in memory: `count` of them from (i, j) on, down a column if `down` is 1, else along a row. */
type Run = (view: Operand, i: number, j: number, count: number, down: number) => void;

function forEachRun(a: Patchwork, visit: Run): void {
  for (const { view, part } of a) {
    const byColumns = Math.abs(view.rowStep) <= Math.abs(view.colStep);
    const lines = byColumns ? part : mirrored(part);
    for (let line = 0; line < view.rows; line++) {
      const first = firstRow(lines, line);
      const count = endRow(lines, line, view.rows) - first;
      if (byColumns) visit(view, first, line, count, 1);
      else visit(view, line, first, count, 0);
    }
  }
}

/** The largest column sum, with a vector in scratch. For the ∞-norm, pass `transposed(a)`. */
export function oneNormOf(ws: Workspace, a: Patchwork): number {
  return ws.frame(() => {
    const sums = ws.reals(a[0].view.cols);
    forEachRun(a, (view, i, j, count, down) => {
      let sum = 0;
      if (down) for (let k = 0; k < count; k++) sum += view.abs(i + k, j);
      else for (let k = 0; k < count; k++) sums[j + k] += view.abs(i, j + k);
      if (down) sums[j] += sum;
    });
    return sums.reduce((x, y) => Math.max(x, y), 0);
  });
}

/** The commonest run, a real dense column, in a loop with one counter. */
// prettier-ignore
function subtractColumn(
  a: Float64Array, p: number, factor: number, r: Float64Array, s: number, sizes: Float64Array, i: number, count: number,
): void {
  for (let k = 0; k < count; k++) {
    const term = a[p + k] * factor;
    r[s + k] -= term;
    sizes[i + k] += Math.abs(term);
  }
}

/** r ← r − A·x and sizes ← sizes + |A|·|x|, for vectors. The size of a complex number is |re| + |im| here. */
export function subtractProduct(a: Patchwork, x: Matrix, r: Matrix, sizes: Float64Array): void {
  if (a.length === 1 && a[0].part === WHOLE && subtractWithSizes(a[0].view, x, r, sizes)) return;
  const [from, to] = [x.data, r.data];
  forEachRun(a, (view, i, j, count, down) => {
    const { data, width, imagSign } = view;
    const step = down ? view.rowStep : view.colStep;
    const xStep = down ? 0 : x.rowStep;
    const rStep = down ? r.rowStep : 0;
    let p = view.index(i, j);
    let q = x.index(j, 0);
    let s = r.index(i, 0);
    if (x.width === 1 && down && step === 1 && rStep === 1)
      return subtractColumn(data, p, from[q], to, s, sizes, i, count);
    if (x.width === 1) {
      for (; count > 0; count--, p += step, q += xStep, s += rStep, i += down) {
        const term = data[p] * from[q];
        to[s] -= term;
        sizes[i] += Math.abs(term);
      }
      return;
    }
    for (; count > 0; count--, p += step, q += xStep, s += rStep, i += down) {
      const re = data[p];
      const im = width === 2 ? imagSign * data[p + 1] : 0;
      to[s] -= re * from[q] - im * from[q + 1];
      to[s + 1] -= re * from[q + 1] + im * from[q];
      sizes[i] += (Math.abs(re) + Math.abs(im)) * (Math.abs(from[q]) + Math.abs(from[q + 1]));
    }
  });
}
