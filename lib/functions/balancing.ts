// The exact similarity that comes before a function of a matrix, so that the units of its variables cost no digits.
import { type Matrix, type Operand, STRICTLY_LOWER, STRICTLY_UPPER, WHOLE } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { copy } from '../kernels/index.js';
import { applyScales } from '../linear/equilibrate.js';
import { equalizeNorms } from '../nonsymmetric/balance.js';
import { clone, frobeniusNorm, maxAbs } from '../primitives/dense/entries.js';
import { divideByPowers, exponentOf } from '../primitives/dense/exponents.js';

/** The diagonal of D, in powers of two; `undefined` for the identity. */
export type Balancing = Float64Array | undefined;

/** Undoing a balancing can magnify errors, so it has to shrink the norm by this factor. */
const WORTHWHILE = 8;

export const isTriangular = (a: Operand): boolean => maxAbs(a, STRICTLY_LOWER) === 0 || maxAbs(a, STRICTLY_UPPER) === 0;

/** a ← D⁻¹·a·D, with a copy of a in scratch. */
export function balance(ws: Workspace, a: Matrix): Balancing {
  return ws.frame(() => {
    const [balanced, d] = [clone(ws, a), new Float64Array(a.rows).fill(1)];
    equalizeNorms(balanced, { start: 0, end: a.rows }, d);
    if (!(WORTHWHILE * frobeniusNorm(balanced) < frobeniusNorm(a))) return undefined;
    copy(balanced, a);
    return d;
  });
}

export const inverseOf = (d: Balancing): Balancing => d?.map((factor) => 1 / factor);

/** x ← diag(left)·x·diag(right), with no overflow or underflow between the two. */
export function scaleBothSides(x: Matrix, left: Balancing, right: Balancing): void {
  if (!left || !right) return applyScales(x, WHOLE, left, right);
  const [rows, columns] = [left.map(exponentOf), right.map(exponentOf)];
  divideByPowers(x, (i, j) => -(rows[i] + columns[j]));
}

/** From a function of the balanced matrix to that of the given one. */
export const unbalance = (x: Matrix, d: Balancing): void => scaleBothSides(x, d, inverseOf(d));
