import type { Matrix } from '../core/matrix.js';
import { Complex, hypot } from '../core/scalars.js';
import { gemm, norm, scale } from '../kernels/index.js';
import { rotate } from '../primitives/rotations/givens.js';
import type { Eigenvalue } from './spectrum.js';

/** A vector in LAPACK's storage: one column, or for a complex vector of a real problem, its two parts side by side. */
export class Eigenvector {
  readonly re: Matrix;
  readonly im: Matrix | undefined;

  constructor(readonly columns: Matrix) {
    this.re = columns.col(0);
    this.im = columns.cols === 2 ? columns.col(1) : undefined;
  }

  real(i: number): number {
    return this.re.get(i);
  }

  imag(i: number): number {
    return this.im ? this.im.get(i) : this.re.imag(i);
  }

  at(i: number): Complex {
    return new Complex(this.real(i), this.imag(i));
  }

  set(i: number, re: number, im: number): void {
    this.re.set(i, 0, re, im);
    this.im?.set(i, 0, im);
  }

  /** Adds re + i·im times column j of a matrix of the problem's own type, in the rows from `top` up to `end`. */
  addColumn(re: number, im: number, m: Matrix, j: number, top: number, end: number): void {
    const { data, rowStep, colStep, width } = this.columns;
    const { data: entries, rowStep: step } = m;
    let p = m.index(top, j);
    let q = this.columns.index(top, 0);
    for (let i = top; i < end; i++, p += step, q += rowStep) {
      const entry = entries[p];
      data[q] += width === 1 ? re * entry : re * entry - im * entries[p + 1];
      if (width === 2) data[q + 1] += im * entry + re * entries[p + 1];
      else if (this.im) data[q + colStep] += im * entry;
    }
  }

  /** The entries above `top` gain z·m times those from `top` up to `end`. `spare` has room for a vector. */
  addProduct(z: Complex, m: Matrix, top: number, end: number, spare: Matrix): void {
    const { columns } = this;
    const scaled = new Eigenvector(spare.block(0, 0, end - top, columns.cols));
    for (let i = top; i < end; i++) {
      scaled.set(i - top, z.re * this.real(i) - z.im * this.imag(i), z.re * this.imag(i) + z.im * this.real(i));
    }
    const block = m.block(0, top, top, end - top);
    for (let j = 0; j < columns.cols; j++) gemm(1, block, scaled.columns.col(j), 1, columns.col(j, 0, top));
  }

  get norm(): number {
    return hypot(norm(this.re), this.im ? norm(this.im) : 0);
  }

  /** Scales to a 2-norm of 1, with the largest entry real if the vector is complex. */
  normalizeLength(): void {
    scale(1 / this.norm, this.columns);
    if (!this.im && this.re.width === 1) return;
    const { index } = this.largest(hypot);
    const { phase } = this.at(index);
    if (this.im) rotate(this.re, this.im, phase.re, phase.im);
    else scale(phase.conj, this.re);
    // Rounding must not let an entry of the same modulus overtake it.
    this.set(index, this.largest(hypot).size, 0);
  }

  /** Scales so that the largest |re| + |im| of an entry is 1. */
  normalizeLargest(): void {
    scale(1 / this.largest((re, im) => Math.abs(re) + Math.abs(im)).size, this.columns);
  }

  private largest(measure: (re: number, im: number) => number): { index: number; size: number } {
    let [index, size] = [0, 0];
    for (let i = 0; i < this.re.rows; i++) {
      const candidate = measure(this.real(i), this.imag(i));
      if (!(candidate > size)) continue;
      index = i;
      size = candidate;
    }
    return { index, size };
  }
}

/** Visits the vector of each eigenvalue, but for the second of a conjugate pair, with the index of its first column. */
export function forEachVector(
  vectors: Matrix,
  values: Eigenvalue[],
  visit: (x: Eigenvector, value: Eigenvalue, k: number) => void,
): void {
  for (let k = 0, count: number; k < values.length; k += count) {
    count = vectors.width === 1 && values[k].alpha.im !== 0 ? 2 : 1;
    visit(new Eigenvector(vectors.columns(k, count)), values[k], k);
  }
}
