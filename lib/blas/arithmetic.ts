// Where level 3 computes: in double precision on any kernels, or in single on the four-lane product.
import { type Band, endRow, firstRow, Matrix, type Operand, WHOLE } from '../core/matrix.js';
import { footprint, type Workspace } from '../core/workspace.js';
import { withWorkspace } from '../kernels/execution.js';
import { gemm } from '../kernels/index.js';
import { gemmInSingle, singleMatrix } from '../kernels/single.js';
import { type Coefficient, equals, type Field, imagOf, realOf } from './layout.js';

// The views here may lie on a Float32Array. They are sliced like any other, but their entries are reached only through
// this file: the methods of `Matrix` that all algorithms share would slow down if they met both kinds of array.

/** Copies `part` of a view to one of any layout and precision. */
export function transfer(source: Operand, target: Matrix, part: Band = WHOLE): void {
  const { data: from, rowStep, width, imagSign } = source;
  const { data: to, rowStep: step } = target;
  for (let j = 0; j < source.cols; j++) {
    const first = firstRow(part, j);
    let count = endRow(part, j, source.rows) - first;
    let p = source.index(first, j);
    let q = target.index(first, j);
    if (count > 24 && rowStep === width && step === width && imagSign === 1) {
      to.set(from.subarray(p, p + width * count), q);
      continue;
    }
    for (; count > 0; count--, p += rowStep, q += step) {
      to[q] = from[p];
      if (width === 2) to[q + 1] = imagSign * from[p + 1];
    }
  }
}

/** Multiplies `part` of a matrix with dense columns. With a factor of zero, it is not read. */
export function rescale(factor: Coefficient, a: Matrix, part: Band = WHOLE): void {
  if (equals(factor, 1)) return;
  const [{ data }, re, im] = [a, realOf(factor), imagOf(factor)];
  for (let j = 0; j < a.cols; j++) {
    let p = a.index(firstRow(part, j), j);
    const end = a.index(endRow(part, j, a.rows), j);
    if (re === 0 && im === 0 && p < end) data.fill(0, p, end);
    else if (im === 0) for (; p < end; p++) data[p] *= re;
    else {
      for (; p < end; p += 2) {
        const old = data[p];
        data[p] = re * old - im * data[p + 1];
        data[p + 1] = re * data[p + 1] + im * old;
      }
    }
  }
}

/** Sets the real parts (0) or the imaginary parts (1) of the diagonal, where there are any. */
export function setDiagonal(a: Matrix, which: 0 | 1, value: number): void {
  for (let i = 0; i < a.rows && which < a.width; i++) a.data[a.index(i, i) + which] = value;
}

/** For dense columns. */
export function isFinite(a: Operand): boolean {
  const { data } = a;
  for (let j = 0; j < a.cols; j++) {
    for (let p = a.index(0, j), end = a.index(a.rows, j); p < end; p++) if (data[p] - data[p] !== 0) return false;
  }
  return true;
}

export class Arithmetic {
  /** Whether matrices and products are in single precision. */
  readonly narrow: boolean;
  /** Whether products can work on the caller's arrays. */
  readonly inPlace: boolean;
  readonly gemm: typeof gemm;

  constructor(
    readonly ws: Workspace,
    single: boolean,
    onSimd: boolean,
  ) {
    this.narrow = single && onSimd;
    this.inPlace = !single && !onSimd;
    this.gemm = this.narrow ? gemmInSingle : gemm;
  }

  /** A matrix with any contents. */
  room(rows: number, cols: number): Matrix {
    return this.narrow ? singleMatrix(this.ws, rows, cols) : this.ws.uncleared(rows, cols);
  }

  /** A copy of `part` of a view. It keeps the view's orientation, so that the copying runs along memory. */
  copyOf(a: Operand, part?: Band): Matrix {
    const turned = !part && !a.hasDenseColumns;
    const source = turned ? a.t : a;
    const room = this.room(source.rows, source.cols);
    transfer(a.imagSign < 0 ? source.conj : source, room, part);
    const copy = turned ? room.t : room;
    return a.imagSign < 0 ? (copy.conj as Matrix) : copy;
  }

  /** A view that the products can read: the one given, or a copy. */
  reach<View extends Operand>(a: View): View | Matrix {
    return this.inPlace ? a : this.copyOf(a);
  }
}

/** Runs `body` with room for a matrix of the shape of each of `shapes`, and `more` entries in double precision. */
export function compute(
  { width, single }: Field,
  shapes: readonly Operand[],
  more: number,
  body: (on: Arithmetic) => void,
): void {
  let doubles = 0;
  for (const { rows, cols } of shapes) doubles += Math.max(footprint(rows, cols, width), footprint(cols, rows, width));
  const run = (ws: Workspace, onSimd: boolean) => body(new Arithmetic(ws, single, onSimd));
  // Off the heap, the workspace has no room for operands, and would allocate each.
  withWorkspace(width, doubles, width * more + Math.min(doubles, 4096), run);
}
