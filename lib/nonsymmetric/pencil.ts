import type { Matrix } from '../core/matrix.js';
import { Complex, isSafeSquare, scaleToUnit } from '../core/scalars.js';
import { scale, transform } from '../kernels/index.js';

/** The rows and columns from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The rotation [c s; −s̄ c̄]. A cosine that may be complex saves the roundings of a phase. */
export interface Rotation {
  readonly c: Complex;
  readonly s: Complex;
}

/** The rotation that takes (f, g) to (r, 0) with r ≥ 0. */
export function rotationOf(f: Complex, g: Complex): Rotation {
  const sum = f.re * f.re + f.im * f.im + (g.re * g.re + g.im * g.im);
  if (isSafeSquare(sum)) {
    const r = Math.sqrt(sum);
    return { c: new Complex(f.re / r, -f.im / r), s: new Complex(g.re / r, -g.im / r) };
  }
  const size = Math.max(f.abs, g.abs);
  if (!(size > 0 && size < Infinity)) return { c: new Complex(1), s: new Complex(0) };
  return rotationOf(f.scaled(scaleToUnit(size)), g.scaled(scaleToUnit(size)));
}

/** Applies a rotation to entries `from` up to `to` of columns k and k + 1. */
function rotatePair(m: Matrix, k: number, from: number, to: number, c: Complex, s: Complex): void {
  transform(m.col(k, from, to - from), m.col(k + 1, from, to - from), c, s, new Complex(-s.re, s.im), c.conj);
}

/**
 * A − λB with B upper triangular, under unitary changes that keep Q·(A − λB)·Zᴴ as it is. The standard problem is the
 * pencil without `b`: there B = I and Q = Z, and the changes are similarities.
 */
export class Pencil {
  /** The part of A and B that is kept up to date. */
  reach: Span;

  /** With `goal` 'values', only the diagonal blocks of A and B come out right. */
  constructor(
    readonly a: Matrix,
    readonly b: Matrix | undefined,
    readonly q: Matrix | undefined,
    readonly z: Matrix | undefined,
    private readonly goal: 'form' | 'values' = 'form',
  ) {
    this.reach = { start: 0, end: a.rows };
  }

  /** A, and B if there is one. */
  get matrices(): Matrix[] {
    return this.b ? [this.a, this.b] : [this.a];
  }

  /** Says which diagonal block the next changes are for. */
  focus(block: Span): void {
    if (this.goal === 'values') this.reach = block;
  }

  /** Multiplies rows k and k + 1 by the rotation. In A they are zero before column `from`. */
  rotateRows(k: number, { c, s }: Rotation, from: number): void {
    const { a, b, q } = this;
    const { end } = this.reach;
    rotatePair(a.t, k, from, end, c, s);
    if (b) rotatePair(b.t, k, k, end, c, s);
    if (q) rotatePair(q, k, 0, q.rows, c.conj, s.conj);
  }

  /** Multiplies columns k and k + 1 by the rotation's inverse. In A they are zero from row `to` on. */
  rotateColumns(k: number, rotation: Rotation, to: number): void {
    const { a, b, z } = this;
    const { start } = this.reach;
    const c = rotation.c.conj;
    const s = rotation.s.conj;
    rotatePair(a, k, start, to, c, s);
    if (b) rotatePair(b, k, start, k + 2, c, s);
    if (z) rotatePair(z, k, 0, z.rows, c, s);
  }

  /** Rotates rows k and k + 1, then those columns so that B is triangular again, or the identity. */
  turn(k: number, rotation: Rotation, from: number, to: number): void {
    this.rotateRows(k, rotation, from);
    if (this.b) this.zeroByColumns(this.b, k + 1, k, to);
    else this.rotateColumns(k, rotation, to);
  }

  /** Zeroes entry (i, j) of m, which is A or B, against the row above. */
  zeroByRows(m: Matrix, i: number, j: number): void {
    this.rotateRows(i - 1, rotationOf(m.at(i - 1, j), m.at(i, j)), j);
    m.set(i, j, 0);
  }

  /** Zeroes entry (i, j) of m, which is A or B, against the next column. */
  zeroByColumns(m: Matrix, i: number, j: number, to: number): void {
    this.rotateColumns(j, rotationOf(m.at(i, j + 1), m.at(i, j).scaled(-1)), to);
    m.set(i, j, 0);
  }

  /** Makes entry (i, j) of B real and nonnegative by a phase on column j, which in A is zero from row `to` on. */
  makeNonnegative(i: number, j: number, to: number): void {
    const { b, z } = this;
    if (!b || (b.imag(i, j) === 0 && b.get(i, j) > 0)) return;
    const { start } = this.reach;
    const entry = b.at(i, j);
    const phase = entry.phase.conj;
    for (const m of this.matrices) scale(phase, m.col(j, start, to - start));
    if (z) scale(phase, z.col(j));
    b.set(i, j, entry.abs);
  }
}
