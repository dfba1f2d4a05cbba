import { type Complex, hypot, sign } from '../core/scalars.js';
import type { ComplexRotation } from '../rotations/givens.js';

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
  const c = 1 / Math.sqrt(1 + tangent * tangent);
  return { c, s: b.phase.conj.scaled(c * tangent), shift: tangent * size };
}
