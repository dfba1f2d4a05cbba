// The 2×2 congruences Zᴴ·A·Z that diagonalize a Hermitian pivot and keep the identity, J or B diagonal.
import type { Matrix } from '../../core/matrix.js';
import { Complex, type Scalar, sign } from '../../core/scalars.js';
import { oneMinusSquare, roundedHypot, roundedRsqrt } from '../hyperbolic/rounded.js';
import { jacobiRotation, secant } from '../rotation.js';
import { isNegligible } from '../sweeps.js';
import { transform } from '../../kernels/index.js';

/** The Hermitian matrix with the diagonal (first, last), and `off` above it. */
export interface Pivot {
  readonly first: number;
  readonly off: Complex;
  readonly last: number;
}

/** Columns (x, y) ← (a·x + b·y, c·x + d·y), and the pivot that this leaves. */
export interface Step extends Pivot {
  readonly a: Scalar;
  readonly b: Scalar;
  readonly c: Scalar;
  readonly d: Scalar;
}

export const ZERO = /* @__PURE__ */ new Complex(0);
/** Veselić's bound on a hyperbolic tangent, at Hari and Novaković's value: no entry grows more than threefold. */
export const LARGEST_TANH = 0.8;

export function applyStep({ a, b, c, d }: Step, matrix: Matrix | undefined, i: number, j: number): void {
  if (matrix) transform(matrix.col(i), matrix.col(j), a, b, c, d);
}

/** Jacobi's plane rotation. */
export function trigonometricStep({ first, off, last }: Pivot): Step {
  const { c, s, shift } = jacobiRotation(first, off, last);
  return { a: c, b: s, c: new Complex(-s.re, s.im), d: c, first: first + shift, off: ZERO, last: last - shift };
}

/**
 * Veselić's hyperbolic rotation, for columns of opposite sign in J, on correctly rounded operations as Hari and Novaković
 * compute it. One that is cut short leaves a part of `off`.
 */
export function hyperbolicStep({ first, off, last }: Pivot): Step {
  const size = roundedHypot(off.re, off.im);
  const trace = first + last;
  const twice = Math.min(1, (2 * size) / Math.abs(trace));
  const wanted = size === 0 ? 0 : twice / (1 + Math.sqrt(oneMinusSquare(twice)));
  const tanh = -sign(trace) * Math.min(wanted, LARGEST_TANH);
  const cosh = roundedRsqrt(oneMinusSquare(tanh));
  const rest = wanted > LARGEST_TANH ? cosh * cosh * ((1 + tanh * tanh) * size + tanh * trace) : 0;
  const shift = tanh * (size + rest);
  const { phase } = off;
  const c = phase.scaled(cosh * tanh);
  return { a: cosh, b: c.conj, c, d: cosh, first: first + shift, off: phase.scaled(rest), last: last + shift };
}

const mirrored = ({ first, off, last }: Pivot): Pivot => ({ first: last, off: off.conj, last: first });

/**
 * Hari and Zimmermann's transformation, where B's pivot has a unit diagonal and `cosine`, less than 1 in size, above
 * it. It is built as a shear that takes B's pivot to the identity, times a rotation. Its small entries are then
 * accurate however graded A is, which those of the papers' formulas in two angles are not.
 */
export function hariZimmermannStep(pivot: Pivot, cosine: Complex, tolerance: number): Step {
  if (Math.abs(pivot.first) > Math.abs(pivot.last)) {
    // The shear must not add a large column to a small one.
    const { a, b, c, d, first, last } = hariZimmermannStep(mirrored(pivot), cosine.conj, tolerance);
    return { a: d, b: c, c: b, d: a, first: last, off: ZERO, last: first };
  }
  const { first, off } = pivot;
  const stretch = secant(cosine.abs);
  const shear = cosine.scaled(stretch);
  const rest = new Complex(stretch * off.re - first * shear.re, stretch * off.im - first * shear.im);
  const last =
    stretch * (stretch * pivot.last - shear.re * off.re - shear.im * off.im) - shear.re * rest.re - shear.im * rest.im;
  // At a repeated eigenvalue the rest is noise, and to rotate by its angle would spoil the convergence of B.
  const { c, s, shift } = jacobiRotation(first, isNegligible(rest.abs, first, last, tolerance) ? ZERO : rest, last);
  return {
    a: new Complex(c - (s.re * shear.re - s.im * shear.im), -(s.re * shear.im + s.im * shear.re)),
    b: s.scaled(stretch),
    c: new Complex(-c * shear.re - s.re, s.im - c * shear.im),
    d: c * stretch,
    first: first + shift,
    off: ZERO,
    last: last - shift,
  };
}
