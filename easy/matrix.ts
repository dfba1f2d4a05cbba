import { Matrix as View } from '../lib/core/matrix.js';
import { show } from '../lib/core/show.js';
import { requireWhole } from './base/errors.js';
import { table } from './base/table.js';

/** A dense matrix, as the easy calls return it and as the routines take it. It prints as a table. */
export class Matrix {
  readonly rows: number;
  readonly cols: number;
  readonly complex: boolean;
  /** Column after column, without padding. A complex entry is its real part, then its imaginary part. */
  readonly data: Float64Array;

  /** A matrix of zeros, or one that holds `data` itself, not a copy. */
  constructor(rows: number, cols: number, complex: boolean = false, data?: Float64Array) {
    requireWhole('Matrix', 'rows', rows);
    requireWhole('Matrix', 'cols', cols);
    if (typeof complex !== 'boolean') throw new TypeError(`Matrix: complex is ${show(complex)}, but must be a boolean`);
    const length = rows * cols * (complex ? 2 : 1);
    if (data !== undefined && (data?.[Symbol.toStringTag] !== 'Float64Array' || data.length !== length)) {
      throw new TypeError(`Matrix: data must be a Float64Array of length ${length}`);
    }
    this.rows = rows;
    this.cols = cols;
    this.complex = complex;
    this.data = data ?? new Float64Array(length);
  }

  /** The entry in row i and column j, counted from 0, or its real part. */
  get(i: number, j: number): number {
    return this.data[indexOf(this, i, j)];
  }

  /** The imaginary part of that entry. */
  imag(i: number, j: number): number {
    const at = indexOf(this, i, j);
    return this.complex ? this.data[at + 1] : 0;
  }

  /** The rows, with a complex entry as `[re, im]`. A caller who knows the kind may say so: `toArray<number>()`. */
  toArray(): number[][] | [re: number, im: number][][];
  toArray<Entry extends number | [re: number, im: number]>(): Entry[][];
  toArray(): number[][] | [re: number, im: number][][] {
    const rowsOf = <T>(entry: (i: number, j: number) => T) =>
      Array.from({ length: this.rows }, (_, i) => Array.from({ length: this.cols }, (_, j) => entry(i, j)));
    if (!this.complex) return rowsOf((i, j) => this.get(i, j));
    return rowsOf<[number, number]>((i, j) => [this.get(i, j), this.imag(i, j)]);
  }

  toString(): string {
    return table(viewOf(this));
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }
}

function indexOf({ rows, cols, complex }: Matrix, i: number, j: number): number {
  if (i >>> 0 === i && j >>> 0 === j && i < rows && j < cols) return (i + j * rows) * (complex ? 2 : 1);
  throw new RangeError(
    `Matrix: (${show(i)}, ${show(j)}) is no entry of a ${rows}×${cols} matrix; indices count from 0`,
  );
}

/** The leading dimension to pass to a routine. */
export const ld = (a: Matrix): number => Math.max(1, a.rows);

/** A view of the same entries, to slice, turn and write. */
export const viewOf = (a: Matrix): View => View.of(a.data, a.rows, a.cols, a.complex ? 2 : 1);
