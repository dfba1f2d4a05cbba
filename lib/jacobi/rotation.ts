import { type Complex, hypot, sign } from '../core/scalars.js';
import type { ComplexRotation } from '../primitives/rotations/givens.js';

// The plain formulas for a cosine round upward at tiny angles, and that bias adds up over the many steps of a sweep. So
// these three find its distance from 1.

/** 1/√(1 + t²). */
export function cosineOfTangent(t: number): number {
  const root = Math.sqrt(1 + t * t);
  return 1 - (t * t) / (root * (1 + root));
}

/** √(1 − s²), from the square of a sine that is not near 1. */
export function cosineOfSquaredSine(square: number): number {
  return 1 - square / (1 + Math.sqrt(1 - square));
}

/** 1/√(1 − x²): the secant from a sine, or the hyperbolic cosine from its tangent. */
export function secant(x: number): number {
  const root = Math.sqrt((1 - x) * (1 + x));
  return 1 + (x * x) / (root * (1 + root));
}

/** The tangent, at most 1 in size, of the rotation that diagonalizes the real [a b; b d]; `gap` is a − d. */
export function jacobiTangent(gap: number, b: number): number {
  const half = gap / 2;
  return b === 0 ? 0 : b / (half + sign(half) * hypot(half, b));
}

/**
 * Jacobi's rotation for the Hermitian [a b; b̄ d], through at most 45°; it is real if b is. Apply `rotate(x, y, c, s)`
 * to the two columns, and the same with s̄ to the two rows. That leaves diag(a + shift, d − shift).
 */
export function jacobiRotation(a: number, b: Complex, d: number): ComplexRotation & { readonly shift: number } {
  const size = b.abs;
  const tangent = jacobiTangent(a - d, size);
  const c = cosineOfTangent(tangent);
  return { c, s: b.phase.conj.scaled(c * tangent), shift: tangent * size };
}
