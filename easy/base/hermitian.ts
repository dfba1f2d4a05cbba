import type { Operand } from '../../lib/core/matrix.js';
import { maxAbs } from '../../lib/primitives/dense/entries.js';
import { definiteMargin } from '../../lib/linear/definite.js';
import { dpotrf, zpotrf } from '../../routines/linear/dpotrf.js';
import { ld, type Matrix, viewOf } from '../matrix.js';
import { copyOf } from './assemble.js';
import { cellName, requireSquare } from './errors.js';

/** The asymmetry, beside the largest entry, that passes for rounding errors of the computation that made a matrix. */
const ASYMMETRY = 1e-10;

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

export function requireHermitian(caller: string, name: string, a: Matrix): void {
  requireSquare(caller, name, a);
  const difference = firstDifference(viewOf(a), viewOf(a).h, ASYMMETRY);
  if (!difference) return;
  const { i, j, gap } = difference;
  const mirror = `is ${gap.toExponential(1)} off ${a.complex ? 'the conjugate of ' : ''}${cellName(j, i)}`;
  const fault = `${cellName(i, j)} ${i === j ? 'is not real' : mirror}`;
  throw new RangeError(`${caller}: ${name} is not ${a.complex ? 'Hermitian (symmetric)' : 'symmetric'}: ${fault}`);
}

/** Overwrites the lower triangle with the Cholesky factor. Returns 0, or the first pivot that is not positive. */
export const factorLower = (a: Matrix): number =>
  (a.complex ? zpotrf : dpotrf)('L', a.rows, a.data, ld(a), new Int32Array(1));

/** Also refuses a singular matrix whose pivots only rounding errors have left positive. */
export function requireDefinite(caller: string, name: string, a: Matrix): void {
  const lowered = copyOf(viewOf(a));
  const diagonal = viewOf(lowered).diagonal();
  for (let j = 0; j < a.rows; j++) diagonal.set(j, 0, diagonal.get(j) * (1 - definiteMargin(a.rows)));
  const pivot = factorLower(lowered);
  if (pivot === 0) return;
  throw new RangeError(
    `${caller}: ${name} is not positive definite: pivot ${pivot} of ${a.rows} is negative, or zero to within rounding`,
  );
}
