import { Matrix as View } from '../lib/core/matrix.js';
import { show } from '../lib/core/show.js';
import { refuseSurplus } from './base/arguments.js';
import { readEntries } from './base/entries.js';
import { requireWhole } from './base/errors.js';
import { table } from './base/table.js';
import type { IsComplex, MatrixJson, MatrixLike, VectorLike } from './base/input-types.js';

/**
 * A dense matrix, as the easy calls return it and as the routines take it. It prints as a table.
 *
 * @typeParam Complex - `false` or `true` where the types of a call's arguments tell whether the result is complex.
 */
export class Matrix<Complex extends boolean = boolean> {
  readonly rows: number;
  readonly cols: number;
  readonly complex: Complex;
  /** Column after column, without padding. A complex entry is its real part, then its imaginary part. */
  readonly data: Float64Array;

  /** A matrix of zeros, or one that holds `data` itself, not a copy. */
  constructor(rows: number, cols: number, complex: Complex = false as Complex, data?: Float64Array) {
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

  /**
   * A copy of a matrix in any accepted form. It reads back what `JSON.stringify` has written of a `Matrix`.
   *
   * @param x - A matrix, or a vector, which becomes a column.
   * @returns A new `Matrix`, complex if any entry is written as a complex number.
   * @throws `TypeError` if x has no known form; `RangeError` if its rows are ragged or an entry is not finite.
   * @example
   * ```js
   * import { Matrix } from 'lapack-ts/easy';
   *
   * const a = Matrix.from({ shape: [2, 2], data: [1, 2, 3, 4] });
   * const text = JSON.stringify(a); // {"rows":2,"cols":2,"complex":false,"data":[1,3,2,4]}
   * Matrix.from(JSON.parse(text)).toArray(); // [[1, 2], [3, 4]]
   * ```
   */
  static from<const A extends MatrixLike | VectorLike>(x: A): Matrix<IsComplex<[A]>>;
  static from(x: MatrixLike | VectorLike): Matrix {
    refuseSurplus('Matrix.from', arguments, 1);
    const { rows, cols, complex, data, isVector, borrowed } = readEntries('Matrix.from', 'x', x);
    return new Matrix(rows, isVector && rows === 0 ? 0 : cols, complex, borrowed ? data.slice() : data);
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
  toArray(this: { complex: false }): number[][];
  toArray(this: { complex: true }): [re: number, im: number][][];
  toArray(): number[][] | [re: number, im: number][][];
  toArray<Entry extends number | [re: number, im: number]>(): Entry[][];
  toArray(): number[][] | [re: number, im: number][][] {
    const rowsOf = <T>(entry: (i: number, j: number) => T) =>
      Array.from({ length: this.rows }, (_, i) => Array.from({ length: this.cols }, (_, j) => entry(i, j)));
    if (!this.complex) return rowsOf((i, j) => this.get(i, j));
    return rowsOf<[number, number]>((i, j) => [this.get(i, j), this.imag(i, j)]);
  }

  /** What `JSON.stringify` writes, and `Matrix.from` reads. This is a stored format, and will stay readable. */
  toJSON(): MatrixJson<Complex> {
    return { rows: this.rows, cols: this.cols, complex: this.complex, data: Array.from(this.data) };
  }

  toString(): string {
    return table(this);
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
