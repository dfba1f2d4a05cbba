import type { Matrix } from '../core/matrix.js';
import { Complex, hypot } from '../core/scalars.js';
import { axpy, norm, scale } from '../kernels/index.js';
import { rotate } from '../primitives/rotations/givens.js';
import type { Eigenvalue } from './spectrum.js';

/** The length up to which a loop is quicker than a call of the kernels. */
const SHORT = 16;

/** A vector in LAPACK's storage: one column, or for a complex vector of a real problem, its two parts side by side. */
export class Eigenvector {
  readonly re: Matrix;
  readonly im: Matrix | undefined;

  constructor(readonly columns: Matrix) {
    this.re = columns.col(0);
    this.im = columns.cols === 2 ? columns.col(1) : undefined;
  }

  at(i: number): Complex {
    return this.im ? new Complex(this.re.get(i), this.im.get(i)) : this.re.at(i);
  }

  put(i: number, z: Complex): void {
    this.re.put(i, 0, z);
    this.im?.set(i, 0, z.im);
  }

  /** Adds z times the first `length` entries of column j of a matrix of the problem's own type. */
  addColumn(z: Complex, m: Matrix, j: number, length: number): void {
    const { re, im } = this;
    if (m.width === 2 || length > SHORT) {
      const column = m.col(j, 0, length);
      axpy(m.width === 1 ? z.re : z, column, re.col(0, 0, length));
      if (im) axpy(z.im, column, im.col(0, 0, length));
      return;
    }
    for (let i = 0; i < length; i++) re.data[re.index(i, 0)] += z.re * m.get(i, j);
    if (im) for (let i = 0; i < length; i++) im.data[im.index(i, 0)] += z.im * m.get(i, j);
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
    this.put(index, new Complex(this.largest(hypot).size));
  }

  /** Scales so that the largest |re| + |im| of an entry is 1. */
  normalizeLargest(): void {
    scale(1 / this.largest((re, im) => Math.abs(re) + Math.abs(im)).size, this.columns);
  }

  private largest(measure: (re: number, im: number) => number): { index: number; size: number } {
    let [index, size] = [0, 0];
    for (let i = 0; i < this.re.rows; i++) {
      const candidate = measure(this.re.get(i), this.im ? this.im.get(i) : this.re.imag(i));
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
