// Novaković and Singer's hyperbolic SVD of order two. A pivoted QR factorization and phases make the pivot a real
// triangle, proportional to [1 x; 0 y]. Its left angle solves a quadratic, and gives the right one.
import type { Matrix } from '../../core/matrix.js';
import { type Complex, hypot } from '../../core/scalars.js';
import { complexGivens, type ComplexRotation } from '../../primitives/rotations/givens.js';
import { LARGEST_TANH } from '../hermitian/steps.js';
import type { Pair } from '../orderings.js';
import { cosineOfTangent, jacobiTangent, secant } from '../rotation.js';

export interface OrderTwo {
  /** The pivot's indices, that of the longer column first. All rotations take them in this order. */
  readonly pair: Pair;
  /** Rotations of the two rows, in turn. None if the right one was cut short, so that the pivot cannot become diagonal. */
  readonly left: readonly ComplexRotation[];
  /** Columns (x, y) ← (cosine·x + sine·y, cosine·y ∓ conj(sine)·x), with + if it is hyperbolic. */
  readonly cosine: number;
  readonly sine: Complex;
}

export function hsvdOfOrderTwo(r: Matrix, [p, q]: Pair, hyperbolic: boolean): OrderTwo {
  const length = (k: number) => hypot(r.abs(p, k), r.abs(q, k));
  const [i, j] = length(p) >= length(q) ? [p, q] : [q, p];
  const { c, s } = complexGivens(r.at(i, i), r.at(j, i));
  const top = (k: number) =>
    r
      .at(i, k)
      .scaled(c)
      .plus(s.times(r.at(j, k)));
  const [f, g, h] = [
    top(i),
    top(j),
    r
      .at(j, j)
      .scaled(c)
      .minus(s.conj.times(r.at(i, j))),
  ];
  const [x, y] = [g.abs / f.abs, h.abs / f.abs];
  const tanPhi = hyperbolic
    ? jacobiTangent((1 - x) * (1 + x) + y * y, x * y)
    : -jacobiTangent(Math.max(0, (1 - y) * (1 + y) + x * x), x * y);
  const wanted = y * tanPhi - x;
  const tangent = hyperbolic ? Math.max(wanted, -LARGEST_TANH) : wanted;
  const cosine = hyperbolic ? secant(tangent) : cosineOfTangent(tangent);
  const cosPhi = cosineOfTangent(tanPhi);
  const second = { c: cosPhi, s: g.phase.times(h.phase.conj).scaled(-cosPhi * tanPhi) };
  const sine = f.phase.times(g.phase.conj).scaled((hyperbolic ? cosine : -cosine) * tangent);
  return { pair: [i, j], left: tangent === wanted ? [{ c, s }, second] : [], cosine, sine };
}
