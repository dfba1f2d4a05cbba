// Plane rotations in the conventions of the BLAS and of LAPACK.
import { Complex, scaleToUnit, sign } from '../core/scalars.js';
import { complexGivens, type ComplexRotation, givens, type Rotation } from '../primitives/rotations/givens.js';

/** The rotation that takes (f, g) to (r, 0), where r has the sign of `like`. If g is zero, it is the identity. */
export function signedGivens(f: number, g: number, like: number): Rotation & { r: number } {
  if (g === 0) return { c: 1, s: 0, r: f };
  const { c, s, r } = givens(f, g);
  // Adding zero keeps a cosine of zero positive.
  return { c: sign(like) * c + 0, s: sign(like) * s, r: sign(like) * r };
}

/** As `complexGivens`, over the whole range of exponents. */
export function scaledGivens(f: Complex, g: Complex): ComplexRotation & { r: Complex } {
  if (g.re === 0 && g.im === 0) return { c: 1, s: new Complex(0), r: f };
  const size = Math.max(Math.abs(f.re), Math.abs(f.im), Math.abs(g.re), Math.abs(g.im));
  const factor = size < 1e-100 ? scaleToUnit(size) : size > 1e307 ? 0.25 : 1;
  const { c, s, r } = complexGivens(f.scaled(factor), g.scaled(factor));
  return { c, s, r: r.scaled(1 / factor) };
}

/** A rotation without square roots. `flag` says which entries of H are implied, as `drotm` reads it. */
export interface ModifiedRotation {
  flag: number;
  /** By columns. */
  h: number[];
  d1: number;
  d2: number;
  x: number;
}

/** The weights are kept between the inverse of this number's square, and that square. */
const GAMMA = 4096;

/** Moves powers of GAMMA from a weight into its row of H. Returns the new weight, and the row's factor. */
function rebalanced(weight: number): [number, number] {
  let factor = 1;
  for (; weight !== 0 && Math.abs(weight) <= GAMMA ** -2; factor /= GAMMA) weight *= GAMMA ** 2;
  for (; Math.abs(weight) >= GAMMA ** 2 && Number.isFinite(weight); factor *= GAMMA) weight /= GAMMA ** 2;
  return [weight, factor];
}

function withWeightsInRange(rotation: ModifiedRotation): ModifiedRotation {
  const [d1, top] = rebalanced(rotation.d1);
  const [d2, bottom] = rebalanced(rotation.d2);
  if (top === 1 && bottom === 1) return rotation;
  return { flag: -1, h: rotation.h.map((entry, k) => entry * (k & 1 ? bottom : top)), d1, d2, x: rotation.x * top };
}

/**
 * Gentleman's rotation, in the form of Lawson, Hanson, Kincaid and Krogh: the H that zeroes y in (√d1·x, √d2·y), with the
 * new weights and the new x. Where there is none, since the weighted sum of squares is negative, all is zero.
 */
export function modifiedGivens(d1: number, d2: number, x: number, y: number): ModifiedRotation {
  const none = { flag: -1, h: [0, 0, 0, 0], d1: 0, d2: 0, x: 0 };
  const [dx, dy] = [d1 * x, d2 * y];
  if (d1 < 0) return none;
  if (dy === 0) return { flag: -2, h: [1, 0, 0, 1], d1, d2, x };
  if (Math.abs(dx * x) > Math.abs(dy * y)) {
    const h = [1, -y / x, dy / dx, 1];
    const determinant = 1 - h[1] * h[2];
    if (determinant <= 0) return none;
    return withWeightsInRange({ flag: 0, h, d1: d1 / determinant, d2: d2 / determinant, x: x * determinant });
  }
  if (d2 < 0) return none;
  const h = [dx / dy, -1, 1, x / y];
  const determinant = 1 + h[0] * h[3];
  return withWeightsInRange({ flag: 1, h, d1: d2 / determinant, d2: d1 / determinant, x: y * determinant });
}
