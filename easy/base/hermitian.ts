import type { Operand } from '../../lib/core/matrix.js';
import { DOUBLE, type Precision } from '../../lib/core/precision.js';
import { factorCholesky } from '../../lib/linear/cholesky.js';
import { definiteMargin } from '../../lib/linear/definite.js';
import { maxAbs } from '../../lib/primitives/dense/entries.js';
import { type Matrix, viewOf } from '../matrix.js';
import { cellName, requireSquare } from './errors.js';
import { compute } from './run.js';

/** The asymmetry, beside the largest entry, that passes for rounding errors of the computation that made a matrix. */
const asymmetry = ({ single }: Precision) => (single ? 1e-5 : 1e-10);

interface Difference {
  i: number;
  j: number;
  gap: number;
}

/** The first entry where `a` is further from `model` than `share` of its largest entry. */
export function firstDifference(a: Operand, model: Operand, share: number): Difference | undefined {
  const allowed = share * Math.min(maxAbs(a), Number.MAX_VALUE);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const gap = Math.max(Math.abs(a.get(i, j) - model.get(i, j)), Math.abs(a.imag(i, j) - model.imag(i, j)));
      if (gap > allowed) return { i, j, gap };
    }
  }
}

/** The largest difference of a part of an entry from that of its mirror image, in a square matrix. */
export function largestAsymmetry({ data, rows: n, complex }: Matrix): number {
  const width = complex ? 2 : 1;
  let gap = 0;
  // In strips, so that the rows stay in cache.
  for (let top = 0; top < n; top += 32) {
    for (let j = 0; j < Math.min(n, top + 32); j++) {
      for (let i = Math.max(top, j), end = Math.min(n, top + 32); i < end; i++) {
        const here = (i + j * n) * width;
        const there = (j + i * n) * width;
        const off = Math.abs(data[here] - data[there]) + (complex ? Math.abs(data[here + 1] + data[there + 1]) : 0);
        if (off > gap) gap = off;
      }
    }
  }
  return gap;
}

export function requireHermitian(caller: string, name: string, a: Matrix, precision: Precision = DOUBLE): void {
  requireSquare(caller, name, a);
  const [largest, share] = [largestAsymmetry(a), asymmetry(precision)];
  if (largest === 0 || largest <= share * maxAbs(viewOf(a))) return;
  const difference = firstDifference(viewOf(a), viewOf(a).h, share);
  if (!difference) return;
  const { i, j, gap } = difference;
  const mirror = `is ${gap.toExponential(1)} off ${a.complex ? 'the conjugate of ' : ''}${cellName(j, i)}`;
  const fault = `${cellName(i, j)} ${i === j ? 'is not real' : mirror}`;
  throw new RangeError(`${caller}: ${name} is not ${a.complex ? 'Hermitian (symmetric)' : 'symmetric'}: ${fault}`);
}

export const notDefinite = (caller: string, name: string, pivot: number, n: number): Error =>
  new RangeError(
    `${caller}: ${name} is not positive definite: pivot ${pivot} of ${n} is negative, or zero to within rounding`,
  );

/** Also refuses a singular matrix whose pivots only rounding errors have left positive. */
export function requireDefinite(caller: string, name: string, a: Matrix): void {
  const pivot = compute([a], 0, (ws, lowered) => {
    for (let j = 0; j < a.rows; j++) lowered.set(j, j, lowered.get(j, j) * (1 - definiteMargin(a.rows)));
    return factorCholesky(ws, lowered);
  });
  if (pivot > 0) throw notDefinite(caller, name, pivot, a.rows);
}
