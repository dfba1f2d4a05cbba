import type { Matrix } from '../../core/matrix.js';
import { Complex, hypot } from '../../core/scalars.js';
import { offNorm } from '../sweeps.js';
import { norm } from '../../kernels/index.js';
import { type ComplexRotation, rotate } from '../../primitives/rotations/givens.js';
import { rotationAbout } from './rotation.js';

/** Square matrices side by side in a, and the product q of the similarities made of them all. q may have no rows. */
export class Family {
  constructor(
    readonly a: Matrix,
    readonly q: Matrix,
    readonly count: number,
  ) {}

  get order(): number {
    return this.q.cols;
  }

  /** The doubles in an entry. */
  get parts(): number {
    return this.a.width;
  }

  /** A view with one row for each row of entries. */
  get entries(): Matrix {
    return this.a;
  }

  member(k: number): Matrix {
    return this.a.columns(k * this.order, this.order);
  }

  /** The Frobenius norm of what rotations could take off the diagonal of member k. */
  off(k: number): number {
    return offNorm(this.member(k));
  }

  /** The norm of all but the eigenvalues. */
  remainder(k: number): number {
    return this.off(k);
  }

  /** The norm of the whole member. */
  size(k: number): number {
    return hypot(this.remainder(k), norm(this.entries.columns(k * this.order).diagonal()));
  }

  /** An irrational combination of the diagonal entries j. It is the same for two indices only if they all are. */
  mixture(j: number): Complex {
    const { entries, order } = this;
    let sum = new Complex(0);
    for (let k = 0; k < this.count; k++) sum = sum.plus(entries.at(j, k * order + j).scaled(Math.cos(k)));
    return sum;
  }

  /** Rotates the plane (i, j) about an axis: see rotation.ts. */
  rotate(i: number, j: number, axis: readonly number[]): void {
    this.apply(i, j, rotationAbout(axis));
  }

  /** Settles what freedom the diagonal entries have. Real and complex ones have none. */
  standardize(): void {}

  /** Exchanges two indices, by a quarter turn. */
  exchange(i: number, j: number): void {
    this.apply(i, j, { c: 0, s: new Complex(1) });
  }

  protected apply(i: number, j: number, { c, s }: ComplexRotation): void {
    const { a, q, order } = this;
    const height = a.rows / order;
    for (let left = 0; left < a.cols; left += order) rotate(a.col(left + i), a.col(left + j), c, s);
    for (let k = 0; k < height; k++) rotate(a.row(height * i + k), a.row(height * j + k), c, s.conj);
    rotate(q.col(i), q.col(j), c, s);
  }
}
