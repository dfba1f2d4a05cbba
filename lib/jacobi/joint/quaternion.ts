// Quaternion matrices. The entry u + j·v, whose complex form is [u −v̄; v ū], is stored as u above v. Its four doubles
// are thus the coordinates along 1, i, j and j·i.
import { Matrix } from '../../core/matrix.js';
import { hypot } from '../../core/scalars.js';
import { offNorm } from '../sweeps.js';
import { norm } from '../../kernels/index.js';
import { Family } from './family.js';
import { QuadraticForm } from './quadratic-form.js';
import { rotationAbout } from './rotation.js';

/** The u (0) or the v (1) of each entry. */
export function half(a: Matrix, which: 0 | 1): Matrix {
  return new Matrix(a.data, a.index(which, 0), a.rows / 2, a.cols, 2 * a.rowStep, a.colStep, 2);
}

/** Multiplies by w each quaternion that starts at an entry of x. */
function multiply(x: Matrix, side: 'left' | 'right', [w0, w1, w2, w3]: readonly number[]): void {
  const { data } = x;
  const hand = side === 'left' ? 1 : -1;
  for (let i = 0, at = x.offset; i < x.rows; i++, at += x.rowStep) {
    const [x0, x1, x2, x3] = [data[at], data[at + 1], data[at + 2], data[at + 3]];
    data[at] = x0 * w0 - x1 * w1 - x2 * w2 - x3 * w3;
    data[at + 1] = x0 * w1 + x1 * w0 + hand * (x2 * w3 - x3 * w2);
    data[at + 2] = x0 * w2 + x2 * w0 + hand * (x3 * w1 - x1 * w3);
    data[at + 3] = x0 * w3 + x3 * w0 + hand * (x1 * w2 - x2 * w1);
  }
}

export class QuaternionFamily extends Family {
  override get parts(): number {
    return 4;
  }

  override get entries(): Matrix {
    return half(this.a, 0);
  }

  override off(k: number): number {
    return hypot(offNorm(half(this.member(k), 0)), offNorm(half(this.member(k), 1)));
  }

  /** In the complex form, the v of a diagonal entry lies off the diagonal too. */
  override remainder(k: number): number {
    return hypot(this.off(k), norm(half(this.member(k), 1).diagonal()));
  }

  /** A quaternion rotation is a real one between a change of phase and its reverse. */
  override rotate(i: number, j: number, [cosine, w0, w1, w2, w3]: readonly number[]): void {
    const sine = this.changePhase(j, [w0, -w1, -w2, -w3]);
    this.apply(i, j, rotationAbout([cosine, sine]));
    this.changePhase(j, [w0, w1, w2, w3]);
  }

  /**
   * Commuting quaternions share an imaginary axis. Turning it to i makes the diagonals complex. Equal eigenvalues then
   * have equal entries, without which the gaps between close ones would be lost in the rounding of a gain.
   */
  override standardize(): void {
    const { entries, order } = this;
    const form = new QuadraticForm(3);
    for (let j = 0; j < order; j++) {
      for (let col = j; col < entries.cols; col += order)
        form.addSquare(1, entries.data.subarray(entries.index(j, col) + 1));
      const [x, y, z] = form.takeMaximizer();
      this.changePhase(j, [1 + x, 0, z, -y]);
      if (this.mixture(j).im < 0) this.changePhase(j, [0, 0, 1, 0]);
    }
  }

  /** The similarity that multiplies column j by w/|w|. Returns |w|. */
  private changePhase(j: number, w: readonly number[]): number {
    const { entries, order } = this;
    const size = Math.hypot(...w);
    if (size === 0) return 0;
    const [w0, w1, w2, w3] = w.map((part) => part / size);
    for (let col = j; col < entries.cols; col += order) multiply(entries.col(col), 'right', [w0, w1, w2, w3]);
    multiply(entries.row(j), 'left', [w0, -w1, -w2, -w3]);
    multiply(half(this.q, 0).col(j), 'right', [w0, w1, w2, w3]);
    return size;
  }
}
