// The eigenvalues of a 2×2 matrix, with no overflow and no needless cancellation.
import type { Operand } from '../core/matrix.js';
import { Complex, scaleToUnit } from '../core/scalars.js';

/** [a b; c d]. */
export type TwoByTwo = readonly [a: Complex, b: Complex, c: Complex, d: Complex];

const scaledEntry = (m: Operand, i: number, j: number, factor: number): Complex =>
  new Complex(m.get(i, j) * factor, m.imag(i, j) * factor);

/** The block with its corner at (k, k), times `factor`. */
export function blockAt(m: Operand, k: number, factor: number = 1): TwoByTwo {
  return [
    scaledEntry(m, k, k, factor),
    scaledEntry(m, k, k + 1, factor),
    scaledEntry(m, k + 1, k, factor),
    scaledEntry(m, k + 1, k + 1, factor),
  ];
}

export interface Roots {
  /** The eigenvalue that goes with a. */
  readonly first: Complex;
  /** The eigenvalue nearer to d. */
  readonly second: Complex;
  /** first − d, to full accuracy. The first eigenvector is (gap, c). */
  readonly gap: Complex;
}

/** With p = (a − d)/2, the eigenvalues are d + p ± √(p² + bc). */
export function roots([a, b, c, d]: TwoByTwo): Roots {
  const p = a.minus(d).scaled(0.5);
  const [small, large] = b.abs < c.abs ? [b, c] : [c, b];
  const factor = scaleToUnit(Math.max(p.abs, Math.sqrt(b.abs) * Math.sqrt(c.abs)));
  const unit = p.scaled(factor);
  const root = unit.times(unit).plus(small.scaled(factor).times(large).scaled(factor)).sqrt;
  const alongP = unit.conj.times(root).re < 0 ? -1 : 1;
  const gap = p.plus(root.scaled(alongP / factor));
  const move = gap.abs === 0 ? gap : small.over(gap).times(large);
  return { first: a.plus(move), second: d.minus(move), gap };
}

/** z, or `floor` if z is smaller in size. */
export function atLeast(floor: number, z: Complex): Complex {
  return Math.abs(z.re) + Math.abs(z.im) < floor ? new Complex(floor) : z;
}
