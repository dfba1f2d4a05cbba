// A matrix as it lies in a caller's array. Full, band and packed storage differ only in where a column starts and ends.
import type { Width } from '../core/matrix.js';
import { Complex } from '../core/scalars.js';

export type Floats = Float32Array | Float64Array;
/** A scalar as callers give it: a number, or the two parts of a complex one. */
export type Coefficient = number | ArrayLike<number>;

export const realOf = (z: Coefficient): number => (typeof z === 'number' ? z : z[0]);
export const imagOf = (z: Coefficient): number => (typeof z === 'number' ? 0 : z[1]);
export const equals = (z: Coefficient, real: number): boolean => realOf(z) === real && imagOf(z) === 0;

/** The first entry of an array, and a way to set it. */
export const firstOf = ({ width }: Field, a: ArrayLike<number>): Complex => new Complex(a[0], width === 2 ? a[1] : 0);

export function setFirst({ width }: Field, a: Floats, { re, im }: Complex): void {
  a[0] = re;
  if (width === 2) a[1] = im;
}

/** The type of a routine's entries. */
export interface Field {
  readonly width: Width;
  readonly single: boolean;
}

/** The entries that count are those with at most `below` diagonals under the main one, and `above` over it. */
export class Layout {
  constructor(
    readonly data: Floats,
    readonly rows: number,
    readonly cols: number,
    readonly below: number,
    readonly above: number,
    private readonly origin: number,
    private readonly step: number,
    /** In packed storage, how much the distance between columns grows from one to the next. */
    private readonly growth: number,
  ) {}

  /** Entry (i, j) is number `top(j) + i` of the array, counted in entries. */
  top(j: number): number {
    return this.growth === 0 ? this.origin + j * this.step : j * this.step + (this.growth * j * (j + 1)) / 2;
  }

  /** The first row of column j that counts, from row `least` on. */
  first(j: number, least: number = 0): number {
    return Math.max(least, j - this.above);
  }

  /** The row after its last, at most `most`. */
  end(j: number, most: number = this.rows): number {
    return Math.min(most, j + this.below + 1);
  }

  /** The same storage, with other diagonals counting. */
  within(below: number, above: number): Layout {
    return new Layout(this.data, this.rows, this.cols, below, above, this.origin, this.step, this.growth);
  }

  /** A triangle without its diagonal. */
  strict(lower: boolean): Layout {
    return lower ? this.within(this.below, -1) : this.within(-1, this.above);
  }
}

export const full = (a: Floats, rows: number, cols: number, ld: number): Layout =>
  new Layout(a, rows, cols, rows, cols, 0, ld, 0);

export const trapezoid = (a: Floats, lower: boolean, rows: number, cols: number, ld: number): Layout =>
  new Layout(a, rows, cols, lower ? rows : 0, lower ? 0 : cols, 0, ld, 0);

/** Band storage whose row `diagonal` holds the main diagonal. */
export function banded(
  a: Floats,
  rows: number,
  cols: number,
  kl: number,
  ku: number,
  ld: number,
  diagonal = ku,
): Layout {
  return new Layout(a, rows, cols, kl, ku, diagonal, ld - 1, 0);
}

export const bandedTriangle = (a: Floats, lower: boolean, n: number, k: number, ld: number): Layout =>
  banded(a, n, n, lower ? k : 0, lower ? 0 : k, ld);

export const packed = (a: Floats, lower: boolean, n: number): Layout =>
  lower ? new Layout(a, n, n, n, 0, 0, n, -1) : new Layout(a, n, n, 0, n, 0, 0, 1);

/** What a loop of level 2 works with, beside its matrix: two dense vectors, and α = re + i·im. */
export class Vectors {
  constructor(
    readonly x: Float64Array,
    readonly y: Float64Array,
    readonly re: number,
    readonly im: number,
    /** −1 where the loop is to conjugate. */
    readonly sign: number,
  ) {}
}

/** One operation of level 2, on the rows from `from` up to `to`. */
export interface Pass {
  /** On what counts of the columns from `left` up to `right`. */
  ragged(a: Layout, v: Vectors, left: number, right: number, from: number, to: number): void;
  /** On the group of columns that starts at j, all of which have those rows. It loads each entry of a vector once. */
  group(a: Layout, v: Vectors, j: number, from: number, to: number): void;
}

/** The loops of level 2, for real or for complex entries. */
export interface MatrixLoops {
  /** Columns in a group. */
  readonly size: number;
  /** y += α·A·x. */
  readonly product: Pass;
  /** y += α·Aᵀ·x, or α·Aᴴ·x. */
  readonly transposed: Pass;
  /** y += α·(A + Aᴴ)·x. */
  readonly mirrored: Pass;
  /** A += α·x·yᵀ, or α·x·yᴴ. */
  readonly rankOne: Pass;
  /** A += α·x·yᴴ + ᾱ·y·xᴴ. */
  readonly rankTwo: Pass;
  /** y += α·D·x, for the real part D of the diagonal. */
  addDiagonal(a: Layout, v: Vectors): void;
  /** Solves in y with the diagonal block from `from` up to `to`. `a` is the strict triangle. */
  substitute(
    a: Layout,
    v: Vectors,
    from: number,
    to: number,
    forward: boolean,
    transposed: boolean,
    unit: boolean,
  ): void;
}
