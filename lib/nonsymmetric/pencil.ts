import type { Matrix } from '../core/matrix.js';
import { Complex } from '../core/scalars.js';
import { scale } from '../kernels/index.js';
import { type ComplexRotation, complexGivens, givens, rotate } from '../rotations/givens.js';

/** The rows and columns from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A rotation that takes (f, g) to (r, 0). */
export function rotationOf(f: Complex, g: Complex): ComplexRotation {
  if (f.im !== 0 || g.im !== 0) return complexGivens(f, g);
  const { c, s } = givens(f.re, g.re);
  return { c, s: new Complex(s) };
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
  rotateRows(k: number, { c, s }: ComplexRotation, from: number): void {
    const { a, b, q } = this;
    const { end } = this.reach;
    rotate(a.row(k, from, end - from), a.row(k + 1, from, end - from), c, s);
    if (b) rotate(b.row(k, k, end - k), b.row(k + 1, k, end - k), c, s);
    if (q) rotate(q.col(k), q.col(k + 1), c, s.conj);
  }

  /** Multiplies columns k and k + 1 by the rotation's inverse. In A they are zero from row `to` on. */
  rotateColumns(k: number, rotation: ComplexRotation, to: number): void {
    const { a, b, z } = this;
    const { start } = this.reach;
    const { c } = rotation;
    const s = rotation.s.conj;
    rotate(a.col(k, start, to - start), a.col(k + 1, start, to - start), c, s);
    if (b) rotate(b.col(k, start, k + 2 - start), b.col(k + 1, start, k + 2 - start), c, s);
    if (z) rotate(z.col(k), z.col(k + 1), c, s);
  }

  /** Rotates rows k and k + 1, then those columns so that B is triangular again, or the identity. */
  turn(k: number, rotation: ComplexRotation, from: number, to: number): void {
    this.rotateRows(k, rotation, from);
    if (this.b) this.zeroByColumns(this.b, k + 1, k, to);
    else this.rotateColumns(k, rotation, to);
  }

  /** Zeroes entry (i, j) of A by a turn with the row above. */
  eliminate(i: number, j: number, to: number): void {
    const { a } = this;
    if (a.get(i, j) === 0 && a.imag(i, j) === 0) return;
    this.turn(i - 1, rotationOf(a.at(i - 1, j), a.at(i, j)), j, to);
    a.set(i, j, 0);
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
