// Exact scaling by powers of two that may themselves lie outside the range of doubles.
import type { Matrix } from '../../core/matrix.js';
import { maxAbs } from './entries.js';
import { range } from './permutations.js';

export const exponentOf = (x: number): number => Math.round(Math.log2(Math.abs(x)));

/** x·2ᵉ. */
export function timesPower(x: number, e: number): number {
  const part = Math.max(-1000, Math.min(1000, e));
  return part === e ? x * 2 ** e : timesPower(x * 2 ** part, e - part);
}

/** Divides each entry by 2 to the power `exponent(i, j)`. */
export function divideByPowers(a: Matrix, exponent: (i: number, j: number) => number): void {
  // A power is dear, and neighbours mostly share theirs.
  let [last, factor] = [0, 1];
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const e = -exponent(i, j);
      if (e !== last) factor = 2 ** (last = e);
      if (Math.abs(e) <= 1000) a.set(i, j, a.get(i, j) * factor, a.imag(i, j) * factor);
      else a.set(i, j, timesPower(a.get(i, j), e), timesPower(a.imag(i, j), e));
    }
  }
}

/** Brings each column to a largest entry near 1, and returns the exponents taken out; 0 for a column of zeros. */
export function equilibrateColumns(a: Matrix): number[] {
  const exponents = range(a.cols).map((j) => exponentOf(maxAbs(a.col(j)) || 1));
  divideByPowers(a, (_, j) => exponents[j]);
  return exponents;
}

/**
 * As `divideByPowers`, and also divides by a common power, whose exponent it returns. That brings the largest entry
 * near 1, or up to 2 to the power `ceiling` if small entries would otherwise come near underflow.
 */
export function fitRange(a: Matrix, ceiling: number, exponent: (i: number, j: number) => number = () => 0): number {
  let [lowest, highest] = [Infinity, -Infinity];
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const size = Math.max(Math.abs(a.get(i, j)), Math.abs(a.imag(i, j)));
      if (size === 0) continue;
      const e = exponentOf(size) - exponent(i, j);
      lowest = Math.min(lowest, e);
      highest = Math.max(highest, e);
    }
  }
  if (lowest > highest) return 0;
  const common = Math.max(highest - ceiling, Math.min(highest, lowest + 800));
  divideByPowers(a, (i, j) => exponent(i, j) + common);
  return common;
}
