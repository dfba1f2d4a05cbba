// Solutions that are checked against the matrix itself, and refined if they fall short.
import { type Matrix, type Operand, WHOLE } from '../../core/matrix.js';
import { EPSILON, SAFE_MIN, scaleToUnit } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { axpy, copy, gemm, norm, scale } from '../../kernels/index.js';
import { clone, maxAbs } from '../../primitives/dense/entries.js';
import { applyScales } from '../equilibrate.js';
import type { LinearMap } from '../linear-map.js';
import { type Patchwork, rowEntries, subtractProduct } from '../patchwork.js';
import { refine } from '../refine.js';
import type { Scales } from './scales.js';

/** A matrix as it was given, and the inverse of a scaled form of it. */
export interface ScaledSystem {
  readonly matrix: Patchwork;
  readonly scales: Scales;
  readonly inverse: LinearMap;
}

/** The bound on a solution's relative error from which it has no digit. */
const WORTHLESS = 0.5;

/** The componentwise backward error that a sound elimination stays below, with this many entries in a row. */
export const soundError = (terms: number): number => 4 * (Math.sqrt(terms) + 2) * EPSILON;

/** A number from 1 to 2 in size, with no pattern in its sign or its digits. */
export function scatter(i: number): number {
  const wave = Math.sin((i + 1) ** 2);
  return wave + Math.sign(wave);
}

function inverseOfGiven({ scales: { rows, columns }, inverse }: ScaledSystem): LinearMap {
  return (x, adjoint) => {
    applyScales(x, WHOLE, adjoint ? columns : rows);
    inverse(x, adjoint);
    applyScales(x, WHOLE, adjoint ? rows : columns);
  };
}

/**
 * The share of a vector that is lost when the matrix, and then the inverse, is applied to it. The vector is one that the
 * inverse magnifies. The factors of a singular matrix lose all of it, however their rounding errors fell.
 */
export function drift(ws: Workspace, { matrix, scales, inverse }: ScaledSystem): number {
  const n = matrix[0].view.rows;
  return ws.frame(() => {
    const [v, image] = [ws.vector(n), ws.vector(n)];
    for (let i = 0; i < n; i++) v.set(i, 0, scatter(i));
    inverse(v, false);
    // Some way below 1, since the given matrix may be near overflow.
    scale(scaleToUnit(maxAbs(v)) / 2 ** 16, v);
    const unscaled = clone(ws, v);
    applyScales(unscaled, WHOLE, scales.columns);
    subtractProduct(matrix, unscaled, image, ws.reals(n));
    applyScales(image, WHOLE, scales.rows);
    inverse(image, false);
    axpy(1, v, image);
    return norm(image) / norm(v);
  });
}

/** Whether the factors' own errors are all that keeps their condition number finite. Only a large one is looked into. */
export function hidesSingularity(ws: Workspace, system: ScaledSystem, rcond: number): boolean {
  return !(rcond > 1e-9) && !(drift(ws, system) < 0.25);
}

function hasSmallResidual(ws: Workspace, matrix: Patchwork, b: Operand, x: Matrix): boolean {
  return ws.frame(() => {
    const [residual, sizes] = [clone(ws, b), ws.reals(b.rows)];
    subtractProduct(matrix, x, residual, sizes);
    const allowed = soundError(rowEntries(matrix));
    for (let i = 0; i < b.rows; i++) {
      if (!(residual.abs(i) <= allowed * (sizes[i] + b.abs(i) + SAFE_MIN) && sizes[i] < Infinity)) return false;
    }
    return true;
  });
}

/** Checks all columns for the price of one, by a sum in which each has the same weight. */
function passesInSum(ws: Workspace, matrix: Patchwork, b: Operand, x: Matrix): boolean {
  return ws.frame(() => {
    const [weights, bSum, xSum] = [ws.vector(b.cols), ws.vector(b.rows), ws.vector(b.rows)];
    for (let j = 0; j < b.cols; j++) weights.set(j, 0, scatter(j) * scaleToUnit(norm(x.col(j))));
    gemm(1, b, weights, 0, bSum);
    gemm(1, x, weights, 0, xSum);
    return hasSmallResidual(ws, matrix, bSum, xSum);
  });
}

/**
 * b ← A⁻¹·b, with a copy of b in scratch. Where the system is `delicate`, its condition number does not vouch for the
 * solution, so the error of each column is bounded: the result is false if one has no digit.
 */
export function solveChecked(ws: Workspace, system: ScaledSystem, b: Matrix, delicate: boolean): boolean {
  const [{ matrix }, inverse] = [system, inverseOfGiven(system)];
  return ws.frame(() => {
    const given = clone(ws, b);
    inverse(b, false);
    if (!delicate && b.cols > 1 && passesInSum(ws, matrix, given, b)) return true;
    for (let j = 0; j < b.cols; j++) {
      const [side, x] = [given.col(j), b.col(j)];
      if (!delicate && hasSmallResidual(ws, matrix, side, x)) continue;
      if (!(maxAbs(x) < Infinity)) solveAtSmallerScale(inverse, side, x);
      if (!(maxAbs(x) < Infinity)) continue;
      if (refine(ws, { matrix, inverse }, side, x).forward > WORTHLESS && delicate) return false;
    }
    return true;
  });
}

/** The terms of a substitution can overflow where the solution does not. */
function solveAtSmallerScale(inverse: LinearMap, b: Operand, x: Matrix): void {
  copy(b, x);
  scale(2 ** -200, x);
  inverse(x, false);
  scale(2 ** 200, x);
}
