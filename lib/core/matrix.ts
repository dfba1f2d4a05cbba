import { Complex, hypot } from './scalars.js';

/** Doubles in one entry: 1 for a real matrix, 2 for a complex one. */
export type Width = 1 | 2;

/**
 * A view that is only read, and so may be conjugated. Entry (i, j) starts at `data[offset + i·rowStep + j·colStep]`.
 * A vector is a view with one column.
 */
export interface Operand {
  readonly data: Float64Array;
  readonly offset: number;
  readonly rows: number;
  readonly cols: number;
  readonly rowStep: number;
  readonly colStep: number;
  readonly width: Width;
  /** −1 in a conjugated view, else 1. */
  readonly imagSign: number;
  /** Whether each column lies in one piece. Kernels are fastest on such views. */
  readonly hasDenseColumns: boolean;
  /** The transpose. */
  readonly t: Operand;
  /** The conjugate transpose. */
  readonly h: Operand;
  readonly conj: Operand;
  /** The view with its last row first. */
  readonly flipRows: Operand;
  readonly flipCols: Operand;
  index(i: number, j: number): number;
  /** The entry, or its real part. */
  get(i: number, j?: number): number;
  imag(i: number, j?: number): number;
  abs(i: number, j?: number): number;
  at(i: number, j?: number): Complex;
  /** The block with its corner at (i, j). It reaches to the edges unless sizes are given. */
  block(i: number, j: number, rows?: number, cols?: number): Operand;
  columns(from: number, count?: number): Operand;
  col(j: number, from?: number, length?: number): Operand;
  /** Row i as a vector, not conjugated. */
  row(i: number, from?: number, length?: number): Operand;
  /** The diagonal as a vector; `k` counts diagonals upward from the main one. */
  diagonal(k?: number): Operand;
}

/** A view that may be written. Views are cheap: slice freely, outside the innermost loops. */
export class Matrix implements Operand {
  constructor(
    readonly data: Float64Array,
    readonly offset: number,
    readonly rows: number,
    readonly cols: number,
    readonly rowStep: number,
    readonly colStep: number,
    readonly width: Width,
    readonly imagSign: number = 1,
  ) {}

  /** A column-major array, with `ld` counted in entries. */
  static of(data: Float64Array, rows: number, cols: number = 1, width: Width = 1, ld: number = rows): Matrix {
    return new Matrix(data, 0, rows, cols, width, ld * width, width);
  }

  get hasDenseColumns(): boolean {
    return this.rowStep === this.width || this.rows <= 1;
  }

  index(i: number, j: number): number {
    return this.offset + i * this.rowStep + j * this.colStep;
  }

  get(i: number, j: number = 0): number {
    return this.data[this.index(i, j)];
  }

  imag(i: number, j: number = 0): number {
    return this.width === 1 ? 0 : this.imagSign * this.data[this.index(i, j) + 1];
  }

  abs(i: number, j: number = 0): number {
    return this.width === 1 ? Math.abs(this.get(i, j)) : hypot(this.get(i, j), this.imag(i, j));
  }

  at(i: number, j: number = 0): Complex {
    return new Complex(this.get(i, j), this.imag(i, j));
  }

  /** A real matrix ignores `im`. */
  set(i: number, j: number, re: number, im: number = 0): void {
    const at = this.index(i, j);
    this.data[at] = re;
    if (this.width === 2) this.data[at + 1] = im;
  }

  put(i: number, j: number, z: Complex): void {
    this.set(i, j, z.re, z.im);
  }

  block(i: number, j: number, rows: number = this.rows - i, cols: number = this.cols - j): Matrix {
    return this.view(i, j, rows, cols, this.rowStep, this.colStep);
  }

  columns(from: number, count: number = this.cols - from): Matrix {
    return this.view(0, from, this.rows, count, this.rowStep, this.colStep);
  }

  col(j: number, from: number = 0, length: number = this.rows - from): Matrix {
    return this.view(from, j, length, 1, this.rowStep, this.colStep);
  }

  row(i: number, from: number = 0, length: number = this.cols - from): Matrix {
    return this.view(i, from, length, 1, this.colStep, this.rowStep);
  }

  diagonal(k: number = 0): Matrix {
    const i = Math.max(0, -k);
    const j = Math.max(0, k);
    const length = Math.max(0, Math.min(this.rows - i, this.cols - j));
    return this.view(i, j, length, 1, this.rowStep + this.colStep, this.colStep);
  }

  get t(): Matrix {
    return this.view(0, 0, this.cols, this.rows, this.colStep, this.rowStep);
  }

  get conj(): Operand {
    const { data, offset, rows, cols, rowStep, colStep, width, imagSign } = this;
    return width === 1 ? this : new Matrix(data, offset, rows, cols, rowStep, colStep, width, -imagSign);
  }

  get h(): Operand {
    return this.t.conj;
  }

  get flipRows(): Matrix {
    return this.view(this.rows - 1, 0, this.rows, this.cols, 0 - this.rowStep, this.colStep);
  }

  get flipCols(): Matrix {
    return this.view(0, this.cols - 1, this.rows, this.cols, this.rowStep, 0 - this.colStep);
  }

  /** A complex matrix with dense columns, as a real one of twice the height: what a real factor on its right sees. */
  get asReal(): Matrix {
    if (this.width === 1) return this;
    if (!this.hasDenseColumns) throw new Error('asReal needs dense columns');
    return new Matrix(this.data, this.offset, 2 * this.rows, this.cols, 1, this.colStep, 1);
  }

  private view(i: number, j: number, rows: number, cols: number, rowStep: number, colStep: number): Matrix {
    return new Matrix(this.data, this.index(i, j), rows, cols, rowStep, colStep, this.width, this.imagSign);
  }
}

/** The real parts (0) or the stored imaginary parts (1) of a complex view, as a real view. */
export function component(a: Operand, which: 0 | 1): Matrix {
  return new Matrix(a.data, a.offset + which, a.rows, a.cols, a.rowStep, a.colStep, 1);
}

/** A part of a matrix: the entries (i, j) with `lowest` ≤ j − i ≤ `highest`. */
export interface Band {
  readonly lowest: number;
  readonly highest: number;
}

const FAR = 2 ** 30 - 1;
export const band = (lowest: number = -FAR, highest: number = FAR): Band => ({ lowest, highest });
export const WHOLE = /* @__PURE__ */ band();
export const UPPER = /* @__PURE__ */ band(0);
export const LOWER = /* @__PURE__ */ band(undefined, 0);
export const STRICTLY_UPPER = /* @__PURE__ */ band(1);
export const STRICTLY_LOWER = /* @__PURE__ */ band(undefined, -1);

/** The first row of column j that lies in `part`, and the row after its last. */
export const firstRow = (part: Band, j: number): number => Math.max(0, j - part.highest);
export const endRow = (part: Band, j: number, rows: number): number => Math.min(rows, j - part.lowest + 1);
