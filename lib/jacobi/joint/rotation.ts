// The rotation that takes the most off the diagonals of several 2×2 matrices: real, complex or quaternion.
//
// A rotation is known by its axis, the unit vector x = (cos 2θ, sin 2θ·phase), of 2, 3 or 5 real numbers. What it
// gains is a quadratic form in x, so the best axis is an eigenvector. That is Bunse-Gerstner, Byers and Mehrmann's
// formula for real symmetric matrices and Cardoso and Souloumiac's for complex ones; quaternions obey it too.
import type { Operand } from '../../core/matrix.js';
import { Complex } from '../../core/scalars.js';
import { cosineOfSquaredSine } from '../rotation.js';
import type { ComplexRotation } from '../../primitives/rotations/givens.js';
import { QuadraticForm } from './quadratic-form.js';

/** The gain of a rotation, as a form in its axis. Its order is one more than the doubles in an entry. */
export class Gain extends QuadraticForm {
  private readonly gap = new Float64Array(4);
  private readonly trace = new Float64Array(4);
  private readonly sum = new Float64Array(4);
  private readonly difference = new Float64Array(4);

  /**
   * Adds the pivot submatrix [a b; c d] in rows i, j and columns `left` + i, `left` + j, with one weight for its
   * Hermitian part and one for its skew part. A quaternion's last two numbers follow the two that the view shows.
   */
  addPivot(m: Operand, left: number, i: number, j: number, hermitian: number, skew: number): void {
    const { order, gap, trace, sum, difference } = this;
    const { data } = m;
    const [a, b, c, d] = [m.index(i, left + i), m.index(i, left + j), m.index(j, left + i), m.index(j, left + j)];
    for (let k = 0; k < order - 1; k++) {
      gap[k] = data[a + k] - data[d + k];
      trace[k] = data[a + k] + data[d + k];
      sum[k] = data[b + k] + data[c + k];
      difference[k] = data[b + k] - data[c + k];
    }
    this.addSquare(hermitian, [gap[0], sum[0], difference[1], difference[2], difference[3]]);
    if (order === 3) this.addSquare(skew, [gap[1], sum[1], -difference[0]]);
    if (order < 5) return;
    // The skew part of a quaternion pivot leaves |K·x| off the diagonal, and these are the rows of K.
    this.addSquare(-skew, [0, difference[0], sum[1], sum[2], sum[3]]);
    this.addSquare(-skew, [-difference[0], 0, -gap[1], -gap[2], -gap[3]]);
    this.addSquare(-skew, [-sum[1], gap[1], 0, trace[3], -trace[2]]);
    this.addSquare(-skew, [-sum[2], gap[2], -trace[3], 0, trace[1]]);
    this.addSquare(-skew, [-sum[3], gap[3], trace[2], -trace[1], 0]);
  }
}

/** The rotation of two columns that has a real or complex axis. It turns through at most 45°. */
export function rotationAbout([cosine, re, im = 0]: readonly number[]): ComplexRotation {
  const estimate = Math.sqrt((1 + cosine) / 2);
  const s = new Complex(re, -im).scaled(0.5 / estimate);
  return { c: cosineOfSquaredSine(s.re * s.re + s.im * s.im), s };
}
