// A Hermitian band matrix under rotations of neighbouring rows and columns. Each pushes one entry out of the band, a
// bulge, which the next rotation must remove.
import { band, type Band, Matrix, type Operand } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { chaseOnSimd } from '../../kernels/band-chase.js';
import { copyPart } from '../../primitives/dense/entries.js';
import { complexGivens, givens } from '../../primitives/rotations/givens.js';
import type { RotationLog } from '../../primitives/rotations/log.js';
import { dropImaginaryDiagonal } from '../hermitian.js';

/** The view whose lower triangle is that of the same Hermitian matrix with its rows and columns in reverse order. */
export const reversed = (lower: Operand): Operand => lower.flipRows.flipCols.h;

/** The entries that a `WorkingBand` takes. */
export const bandScratch = (n: number, reach: number): number => (Math.min(reach, n) + 2) * n;

export class WorkingBand {
  /** The lower triangle, valid on the main diagonal and `reach` + 1 more. */
  readonly lower: Matrix;
  /** The diagonals below the main one, without the bulges. */
  readonly reach: number;

  /** Copies a lower triangle with `reach` diagonals below the main one. */
  constructor(ws: Workspace, lower: Operand, reach: number) {
    const n = lower.rows;
    this.reach = Math.max(0, Math.min(reach, n - 1));
    const { data, offset, width } = ws.vector((this.reach + 2) * n);
    this.lower = new Matrix(data, offset, n, n, width, width * (this.reach + 1), width);
    copyPart(lower, this.lower, this.part);
    dropImaginaryDiagonal(this.lower);
  }

  get part(): Band {
    return band(-this.reach, 0);
  }

  /**
   * Zeroes entry (i, j) by rotating rows and columns i − 1 and i, where these rows are zero before column `from`. That
   * leaves a bulge at (i + `reach`, i − 1). Returns false if the entry was zero already, or lies outside the matrix.
   */
  annihilate(i: number, j: number, log: RotationLog, from: number = j): boolean {
    const { data, rows, width } = this.lower;
    const at = this.lower.index(i, j);
    if (i >= rows || (data[at] === 0 && data[at + width - 1] === 0)) return false;
    if (width === 1) this.rotateReal(i, j, log, from);
    else this.rotateComplex(i, j, log, from);
    return true;
  }

  /** Chases the bulge that rotating rows i − 1 and i has left off the end of the matrix. */
  chase(i: number, log: RotationLog): void {
    if (log.isIdle) i = chaseOnSimd(this.lower, this.reach, i);
    while (this.annihilate(i + this.reach, i - 1, log)) i += this.reach;
  }

  private rotateReal(i: number, j: number, log: RotationLog, from: number): void {
    const { data: a, colStep: step, rows } = this.lower;
    const pivot = this.lower.index(i - 1, j);
    const corner = pivot + (i - 1 - j) * step;
    const { c, s, r } = givens(a[pivot], a[pivot + 1]);
    log.rotate(i - 1, i, c, s);
    for (let at = corner - step, end = pivot + (from - j) * step; at >= end; at -= step) {
      const x = a[at];
      a[at] = c * x + s * a[at + 1];
      a[at + 1] = c * a[at + 1] - s * x;
    }
    a[pivot] = r;
    a[pivot + 1] = 0;
    const upper = a[corner];
    const link = a[corner + 1];
    const lower = a[corner + step + 1];
    a[corner] = c * (c * upper + s * link) + s * (c * link + s * lower);
    a[corner + 1] = c * (c * link - s * upper) + s * (c * lower - s * link);
    a[corner + step + 1] = c * (c * lower - s * link) - s * (c * link - s * upper);
    for (let at = corner + 2, end = at + Math.min(this.reach, rows - 1 - i); at < end; at++) {
      const x = a[at];
      a[at] = c * x + s * a[at + step];
      a[at + step] = c * a[at + step] - s * x;
    }
  }

  private rotateComplex(i: number, j: number, log: RotationLog, from: number): void {
    const { lower: a, reach } = this;
    const { c, s, r } = complexGivens(a.at(i - 1, j), a.at(i, j));
    log.rotateComplex(i - 1, i, c, s.conj);
    rotatePairs(a.data, i - 1 - from, a.index(i - 1, from), a.colStep, a.rowStep, c, s.re, s.im);
    a.put(i - 1, j, r);
    a.set(i, j, 0);
    const [upper, link, lower] = [a.get(i - 1, i - 1), a.at(i, i - 1), a.get(i, i)];
    const [mixed, sineSquared] = [s.times(link), s.re * s.re + s.im * s.im];
    a.set(i - 1, i - 1, c * c * upper + 2 * c * mixed.re + sineSquared * lower);
    a.set(i, i, c * c * lower - 2 * c * mixed.re + sineSquared * upper);
    const turned = s.conj.scaled(c * (lower - upper)).minus(s.times(mixed).conj);
    a.put(i, i - 1, link.scaled(c * c).plus(turned));
    rotatePairs(a.data, Math.min(reach, a.rows - 1 - i), a.index(i + 1, i - 1), a.rowStep, a.colStep, c, s.re, -s.im);
  }
}

/** (x, y) ← (c·x + s·y, c·y − s̄·x) for complex entries, where each y lies `apart` from its x. Views would cost more. */
function rotatePairs(
  a: Float64Array,
  count: number,
  at: number,
  step: number,
  apart: number,
  c: number,
  re: number,
  im: number,
): void {
  for (; count > 0; count--, at += step) {
    const xRe = a[at];
    const xIm = a[at + 1];
    const yRe = a[at + apart];
    const yIm = a[at + apart + 1];
    a[at] = c * xRe + (re * yRe - im * yIm);
    a[at + 1] = c * xIm + (re * yIm + im * yRe);
    a[at + apart] = c * yRe - (re * xRe + im * xIm);
    a[at + apart + 1] = c * yIm - (re * xIm - im * xRe);
  }
}
