// What `solve`, `factor` and `inv` share: the factorization that is asked for, and the words for its refusal.
import { type Matrix as View, type Operand, STRICTLY_LOWER } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import {
  factorGuarded,
  factorStructured,
  type Guarded,
  STRUCTURES,
  type Wish,
} from '../../lib/linear/guarded/factorization.js';
import { maxAbs } from '../../lib/primitives/dense/entries.js';
import { range } from '../../lib/primitives/dense/permutations.js';
import { cellName } from '../base/errors.js';
import { notDefinite, requireHermitian } from '../base/hermitian.js';
import { oneOf, type Rule } from '../base/options.js';
import { precisionOf } from '../base/single.js';
import { type Matrix, viewOf } from '../matrix.js';

export interface SolveOptions {
  /**
   * A structure that saves work: `'definite'` for Cholesky's method, `'hermitian'` (or real symmetric) for Bunch and
   * Kaufman's, and `'upper'` or `'lower'` for substitution. The matrix is checked to have it.
   */
  assume?: 'definite' | 'hermitian' | 'upper' | 'lower';
}

export const SOLVE_RULES: Record<keyof SolveOptions, Rule> = { assume: /* @__PURE__ */ oneOf(STRUCTURES) };

/** A pivot below this share of the norm is named as the cause. */
const TINY_PIVOT = 1e-10;

/** `given` is the argument that a was read from. */
export function requireStructure(caller: string, a: Matrix, given: unknown, assume: SolveOptions['assume']): void {
  if (assume === 'definite' || assume === 'hermitian') return requireHermitian(caller, 'a', a, precisionOf(given));
  if (!assume) return;
  const upper = assume === 'upper' ? viewOf(a) : viewOf(a).t;
  if (maxAbs(upper, STRICTLY_LOWER) === 0) return;
  const j = range(a.cols).findIndex((j) => maxAbs(upper.col(j, j + 1)) > 0);
  const i = range(a.rows).findIndex((i) => i > j && upper.abs(i, j) > 0);
  const place = assume === 'upper' ? cellName(i, j) : cellName(j, i);
  throw new RangeError(`${caller}: a is not ${assume} triangular: ${place} is not zero`);
}

const advice = (caller: string) => `${caller === 'inv' ? 'pinv' : 'lstsq'} takes a matrix of any rank`;

export function requireRegular(caller: string, factors: Operand, { singular, norm, rcond }: Guarded): void {
  if (!singular) return;
  const n = factors.rows;
  const k = range(n).findIndex((k) => factors.abs(k, k) <= TINY_PIVOT * norm);
  const how = k >= 0 && factors.abs(k, k) === 0 ? 'zero' : 'zero to within rounding';
  const condition = rcond > 0 ? `about ${(1 / rcond).toExponential(0)}` : 'out of range';
  const cause =
    k >= 0 ? `: pivot ${k + 1} of ${n} is ${how}` : ` to within rounding: its condition number is ${condition}`;
  throw new RangeError(`${caller}: a is singular${cause}; ${advice(caller)}`);
}

export const noDigitLeft = (caller: string): Error =>
  new RangeError(
    `${caller}: a is singular to within rounding: no digit of the result can be trusted; ${advice(caller)}`,
  );

/** Overwrites `factors`, a copy of a, or throws. */
export function factorOrRefuse(
  caller: string,
  ws: Workspace,
  a: Operand,
  factors: View,
  assume: SolveOptions['assume'],
  wish: Wish,
): Guarded {
  const guarded = assume ? factorStructured(ws, a, factors, assume) : factorGuarded(ws, a, factors, wish);
  if (typeof guarded === 'number') throw notDefinite(caller, 'a', guarded, a.rows);
  requireRegular(caller, factors, guarded);
  return guarded;
}
