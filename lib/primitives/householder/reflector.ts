// Householder reflectors H = I − τ·v·vᴴ, stored as LAPACK does: v₀ = 1 is implied, and β takes its place.
import type { Matrix } from '../../core/matrix.js';
import { Complex, EPSILON, hypot, isSafeSquare, scaleToUnit, sign } from '../../core/scalars.js';
import { setZero } from '../dense/entries.js';
import { reflectorOnSimd } from '../../kernels/householder.js';
import { norm, reflect, scale } from '../../kernels/index.js';

/** The sign that β may have. */
export type Beta = 'any' | 'nonnegative';

/** Overwrites the vector x with the H for which Hᴴx = β·e₀ with β real, and returns τ. */
export function makeReflector(x: Matrix, beta: Beta = 'any'): Complex {
  return reflectorOnSimd(x, beta === 'nonnegative') ?? reflectorAtAnyScale(x, beta);
}

function reflectorAtAnyScale(x: Matrix, beta: Beta, isRescaled: boolean = false): Complex {
  const tail = x.col(0, 1);
  const re = x.get(0);
  const im = x.imag(0);
  const rest = hypot(im, norm(tail));
  const size = hypot(re, rest);
  if (rest === 0 && !isRescaled && (beta === 'any' || re >= 0)) return new Complex(0);
  if (!isSafeSquare(size * size) && size < Infinity) {
    const factor = scaleToUnit(size);
    scale(factor, x);
    const tau = reflectorAtAnyScale(x, beta, true);
    x.set(0, 0, x.get(0) / factor);
    return tau;
  }
  const towardX = beta === 'nonnegative' && re > 0;
  if (towardX && rest <= EPSILON * re) {
    // v would be huge, for a change below rounding.
    setZero(tail);
    x.set(0, 0, re);
    return new Complex(0);
  }
  // As in Fortran, −0 counts as negative.
  const target = beta === 'nonnegative' ? size : -sign(re || 1 / re) * size;
  const gap = towardX ? -rest * (rest / (re + size)) : re - target;
  scale(new Complex(1).over(new Complex(gap, im)), tail);
  x.set(0, 0, target);
  return new Complex(-gap / target, -im / target);
}

/** a ← (I − τ·v·vᴴ)·a, for a stored reflector. Pass the conjugate of τ to apply Hᴴ. */
export function applyReflector(stored: Matrix, tau: Complex, a: Matrix): void {
  if (tau.re === 0 && tau.im === 0) return;
  const beta = stored.get(0);
  stored.set(0, 0, 1);
  reflect(stored, tau, a);
  stored.set(0, 0, beta);
}
