import type { Operand } from '../../core/matrix.js';
import { Complex, scaleToUnit } from '../../core/scalars.js';
import { exponentOf } from '../../primitives/dense/exponents.js';
import type { Guarded } from './factorization.js';
import type { Elimination } from './methods.js';

/** The number mantissa·2^exponent, which may lie far outside the range of doubles. */
export interface Determinant {
  readonly mantissa: Complex;
  readonly exponent: number;
}

export function determinantOf(factors: Operand, { method, scales }: Guarded<Elimination>): Determinant {
  let [mantissa, exponent] = [method.phase, 0];
  const nearOne = (z: Complex) => {
    const factor = scaleToUnit(Math.max(Math.abs(z.re), Math.abs(z.im)));
    exponent -= exponentOf(factor);
    return z.scaled(factor);
  };
  for (let i = 0; i < factors.rows; i++) mantissa = nearOne(mantissa.times(nearOne(factors.at(i, i))));
  for (const list of [scales.rows, scales.columns]) list?.forEach((factor) => (exponent -= exponentOf(factor)));
  return { mantissa, exponent };
}
