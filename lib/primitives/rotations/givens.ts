import type { Matrix } from '../../core/matrix.js';
import { Complex, isSafeSquare, scaleToUnit } from '../../core/scalars.js';
import { transform } from '../../kernels/index.js';

/** The rotation (x, y) ← (c·x + s·y, c·y − s·x). */
export interface Rotation {
  readonly c: number;
  readonly s: number;
}

/** The rotation (x, y) ← (c·x + s·y, c·y − s̄·x). */
export interface ComplexRotation {
  readonly c: number;
  readonly s: Complex;
}

/** The rotation that takes (f, g) to (r, 0) with r ≥ 0. That of (0, 0) is the identity. */
export function givens(f: number, g: number): Rotation & { readonly r: number } {
  let factor = 1;
  let sum = f * f + g * g;
  if (!isSafeSquare(sum)) {
    factor = scaleToUnit(Math.max(Math.abs(f), Math.abs(g)));
    f *= factor;
    g *= factor;
    sum = f * f + g * g;
  }
  const r = Math.sqrt(sum);
  return { c: sum === 0 ? 1 : f / r, s: sum === 0 ? 0 : g / r, r: r / factor };
}

/** The rotation with c ≥ 0 that takes (f, g) to (r, 0). It is real if they are. */
export function complexGivens(f: Complex, g: Complex): ComplexRotation & { readonly r: Complex } {
  const { c, s, r } = givens(f.abs, g.abs);
  const { phase } = f;
  return { c, s: phase.times(g.phase.conj).scaled(s), r: phase.scaled(r) };
}

/** Applies a rotation to two vectors. */
export function rotate(x: Matrix, y: Matrix, c: number, s: number | Complex): void {
  transform(x, y, c, s, typeof s === 'number' ? -s : new Complex(-s.re, s.im), c);
}
