import type { Matrix } from '../../core/matrix.js';
import { Complex, ROUNDOFF } from '../../core/scalars.js';
import { jacobiRotation, secant } from '../rotation.js';
import { transform } from '../../kernels/index.js';
import { rotate } from '../../primitives/rotations/givens.js';

/** What the steps of one sweep are told, and what they tell. */
export interface SweepState {
  /** The size of a typical entry. */
  readonly unit: number;
  /** The multiplier for all rotations, if they are not to choose their own. */
  readonly multiplier?: Complex;
  /** Whether any pair was coupled. */
  busy: boolean;
  /** The largest tanh ψ of a shear. */
  largestShear: number;
}

/**
 * Eberlein's two steps in a plane (p, q) of the leading `order` rows and columns of m. Further rows go through the same
 * operations on columns, and so gather the similarity T; further columns gather T⁻¹.
 */
export class Similarity {
  constructor(
    readonly m: Matrix,
    readonly order: number,
    readonly state: SweepState,
  ) {}

  /** Whether the plane has more off its diagonal than rounding errors. Those are cleared: they would damp shears. */
  isCoupled(p: number, q: number): boolean {
    const { m, state } = this;
    const noise = ROUNDOFF * (m.abs(p, p) + m.abs(q, q) + state.unit);
    if (Math.max(m.abs(p, q), m.abs(q, p)) > noise) return (state.busy = true);
    m.set(p, q, 0);
    m.set(q, p, 0);
    return false;
  }

  /**
   * Jacobi's rotation for the Hermitian part of a multiple of the matrix. The multiplier turns the line through the
   * pivot's two eigenvalues to the real axis, so that equal real parts do no harm. A real matrix has to do without.
   */
  rotate(p: number, q: number): void {
    const { m, state } = this;
    const [gap, upper, lower] = [m.at(p, p).minus(m.at(q, q)), m.at(p, q), m.at(q, p)];
    const discriminant = gap.times(gap).plus(upper.times(lower).scaled(4));
    const multiplier = m.width === 1 ? new Complex(1) : (state.multiplier ?? discriminant.sqrt.phase.conj);
    const hermitian = upper.times(multiplier).plus(lower.times(multiplier).conj).scaled(0.5);
    const { c, s } = jacobiRotation(gap.times(multiplier).re, hermitian, 0);
    rotate(m.col(p), m.col(q), c, s);
    rotate(m.row(p), m.row(q), c, s.conj);
  }

  /** The hyperbolic rotation that lowers the Frobenius norm by way of entry (p, q) of the commutator A·Aᴴ − Aᴴ·A. */
  shear(p: number, q: number): void {
    const { m, order, state } = this;
    const [gap, upper, lower] = [m.at(p, p).minus(m.at(q, q)), m.at(p, q), m.at(q, p)];
    const [rows, cols] = [outsidePivot(m.t, order, p, q), outsidePivot(m, order, p, q)];
    const commutator = rows.inner.conj.minus(cols.inner).plus(lower.conj.times(gap)).minus(upper.times(gap.conj));
    const { phase } = commutator;
    const skew = upper.times(phase.conj).minus(lower.times(phase));
    const tanh = commutator.abs / (rows.squares + cols.squares + 2 * (skew.abs ** 2 + gap.abs ** 2));
    if (!(tanh > 0)) return;
    state.largestShear = Math.max(state.largestShear, tanh);
    const cosh = secant(tanh);
    const sinh = phase.scaled(tanh * cosh);
    transform(m.col(p), m.col(q), cosh, sinh.conj, sinh, cosh);
    transform(m.row(p), m.row(q), cosh, sinh.scaled(-1), sinh.conj.scaled(-1), cosh);
  }
}

/** The inner product of columns p and q, and the sum of their squares, over the leading rows other than p and q. */
function outsidePivot(m: Matrix, rows: number, p: number, q: number): { inner: Complex; squares: number } {
  const { data, rowStep, width } = m;
  let re = 0;
  let im = 0;
  let squares = 0;
  for (let i = 0, x = m.index(0, p), y = m.index(0, q); i < rows; i++, x += rowStep, y += rowStep) {
    if (i === p || i === q) continue;
    re += data[x] * data[y];
    squares += data[x] * data[x] + data[y] * data[y];
    if (width === 1) continue;
    re += data[x + 1] * data[y + 1];
    im += data[x] * data[y + 1] - data[x + 1] * data[y];
    squares += data[x + 1] * data[x + 1] + data[y + 1] * data[y + 1];
  }
  return { inner: new Complex(re, im), squares };
}
