// Novaković and Singer's hyperbolic SVD of order two. A pivoted QR factorization and phases make the pivot a real
// triangle, proportional to [1 x; 0 y]. Its left angle solves a quadratic, and gives the right one.
import type { Matrix } from '../../core/matrix.js';
import { Complex, hypot } from '../../core/scalars.js';
import { complexGivens, type ComplexRotation } from '../../primitives/rotations/givens.js';
import { LARGEST_TANH } from '../hermitian/steps.js';
import type { Pair } from '../orderings.js';
import { cosineOfTangent, jacobiTangent, secant } from '../rotation.js';

export interface OrderTwo {
  /** The pivot's indices, that of the longer column first. All rotations take them in this order. */
  readonly pair: Pair;
  /** The tangent of the left angle; none if the right one was cut short, so that the pivot cannot become diagonal. */
  readonly tanPhi: number | undefined;
  /** Columns (x, y) ← (cosine·x + sine·y, cosine·y ∓ conj(sine)·x), with + if it is hyperbolic. */
  readonly cosine: number;
  readonly sine: Complex;
}

/** Every pivot is weighed at every step, so x and y come from an inner product and a determinant, without the triangle. */
export function hsvdOfOrderTwo(r: Matrix, pivot: Pair, hyperbolic: boolean): OrderTwo {
  const i = pivot[0];
  const j = pivot[1];
  const f = hypot(r.abs(i, i), r.abs(j, i));
  if (f < hypot(r.abs(i, j), r.abs(j, j))) return hsvdOfOrderTwo(r, [j, i], hyperbolic);
  const a = new Complex(r.get(i, i) / f, r.imag(i, i) / f);
  const b = new Complex(r.get(i, j) / f, r.imag(i, j) / f);
  const c = new Complex(r.get(j, i) / f, r.imag(j, i) / f);
  const d = new Complex(r.get(j, j) / f, r.imag(j, j) / f);
  const overlap = b.conj.times(a).plus(d.conj.times(c));
  const x = overlap.abs;
  const y = a.times(d).minus(b.times(c)).abs;
  const tanPhi = hyperbolic
    ? jacobiTangent((1 - x) * (1 + x) + y * y, x * y)
    : -jacobiTangent(Math.max(0, (1 - y) * (1 + y) + x * x), x * y);
  const wanted = y * tanPhi - x;
  const tangent = hyperbolic ? Math.max(wanted, -LARGEST_TANH) : wanted;
  const cosine = hyperbolic ? secant(tangent) : cosineOfTangent(tangent);
  const sine = overlap.phase.scaled((hyperbolic ? cosine : -cosine) * tangent);
  return { pair: pivot, tanPhi: tangent === wanted ? tanPhi : undefined, cosine, sine };
}

/** The rotations of the two rows, in turn, for a pivot that has yet to be changed: to the triangle, and through φ. */
export function leftRotations(
  r: Matrix,
  { pair: [i, j], sine }: OrderTwo,
  tanPhi: number,
  hyperbolic: boolean,
): ComplexRotation[] {
  const { c, s } = complexGivens(r.at(i, i), r.at(j, i));
  const f = r
    .at(i, i)
    .scaled(c)
    .plus(s.times(r.at(j, i)));
  const h = r
    .at(j, j)
    .scaled(c)
    .minus(s.conj.times(r.at(i, j)));
  // The phase of the entry above the diagonal must be the one that the right rotation took, even if that is noise.
  const above = f.phase.times(sine.phase.conj).scaled(hyperbolic ? -1 : 1);
  const cosPhi = cosineOfTangent(tanPhi);
  return [
    { c, s },
    { c: cosPhi, s: above.times(h.phase.conj).scaled(-cosPhi * tanPhi) },
  ];
}
