// Hager's estimate of a 1-norm from a few products, with Higham's safeguards. It climbs ‖B·x‖₁ from vertex to vertex of
// the unit ball, so it is never too large, and seldom too small by more than a factor of 3.
import type { Matrix, Width } from '../core/matrix.js';
import { scaleToUnit } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { copy, norm, scale } from '../kernels/index.js';
import { oneNorm, setZero } from '../primitives/dense/entries.js';
import { probe } from '../primitives/dense/probe.js';
import type { LinearMap } from './linear-map.js';

const MOST_VERTICES = 4;

/** Overwrites `signs` with those of x, and returns whether any has changed. */
function takeSigns(x: Matrix, signs: Matrix): boolean {
  let changed = x.width === 2;
  for (let i = 0; i < x.rows; i++) {
    if (x.width === 2) {
      signs.put(i, 0, x.at(i).phase);
    } else {
      const sign = x.get(i) > 0 ? 1 : -1;
      changed ||= sign !== signs.get(i);
      signs.set(i, 0, sign);
    }
  }
  return changed;
}

function placeOfLargest(x: Matrix): number {
  let [place, largest] = [0, 0];
  for (let i = 0; i < x.rows; i++) {
    const size = x.abs(i);
    if (size <= largest) continue;
    largest = size;
    place = i;
  }
  return place;
}

function climb(x: Matrix, signs: Matrix, normOfImage: (adjoint: boolean) => number): number {
  const n = x.rows;
  for (let i = 0; i < n; i++) x.set(i, 0, 1 / n);
  let estimate = normOfImage(false);
  if (n === 1 || estimate === Infinity) return estimate;
  for (let count = 0, vertex = -1; count < MOST_VERTICES && takeSigns(x, signs); count++) {
    copy(signs, x);
    if (normOfImage(true) === Infinity) return Infinity;
    const steepest = placeOfLargest(x);
    if (vertex >= 0 && x.abs(vertex) === x.abs(steepest)) break;
    vertex = steepest;
    setZero(x);
    x.set(vertex, 0, 1);
    const height = normOfImage(false);
    // The centre can be as high as the first vertex and still not be the top.
    if (count > 0 && height <= estimate) break;
    estimate = Math.max(estimate, height);
  }
  // Alternating entries that grow slowly catch the matrices on which the climb stalls.
  for (let i = 0; i < n; i++) x.set(i, 0, (i % 2 ? -1 : 1) * (1 + i / (n - 1)));
  return Math.max(estimate, normOfImage(false) / (1.5 * n));
}

/** Estimates ‖B‖₁ from at most ten products with a vector, and takes two in scratch. It is Infinity if one overflows. */
export function estimateOneNorm(ws: Workspace, n: number, map: LinearMap, width: Width = ws.width): number {
  if (n === 0) return 0;
  return ws.frame(() => {
    const x = ws.matrix(n, 1, width);
    return climb(x, ws.matrix(n, 1, width), (adjoint) => {
      map(x, adjoint);
      const size = oneNorm(x);
      return size < Infinity ? size : Infinity;
    });
  });
}

/**
 * Estimates ‖B‖₂ by one step of the power method, as Dixon does. Even where the start has no part in the direction that
 * B magnifies, rounding errors give it one, so a norm near 1/ε does not escape. It may be NaN if a product overflows.
 */
export function roughNorm(ws: Workspace, n: number, map: LinearMap): number {
  return ws.frame(() => {
    const x = probe(ws, n);
    map(x, false);
    const size = norm(x);
    map(x, true);
    return norm(x) / size;
  });
}

/**
 * A power of two for right-hand sides near 1, so that neither the solution nor the terms of a substitution leave the
 * range when the matrix has this size, unless its condition number all but does.
 */
export function rightSideScale(size: number): number {
  return size > 2 ** 960 ? 2 ** 40 : 1 / scaleToUnit(Math.max(2 ** -960, Math.min(1, size)));
}

/**
 * Estimates 1 / (‖A‖₁·‖A⁻¹‖₁), given the first norm. For the ∞-norm, pass that and `adjointOf(inverse)`. It is 0 for
 * a singular matrix, so `inverse` may divide by zero.
 */
export function reciprocalCondition(ws: Workspace, n: number, norm: number, inverse: LinearMap): number {
  if (n === 0) return 1;
  if (norm === 0 || norm === Infinity) return 0;
  const factor = rightSideScale(norm);
  const estimate = estimateOneNorm(ws, n, (x, adjoint) => {
    scale(factor, x);
    inverse(x, adjoint);
  });
  return estimate === 0 ? 0 : factor / norm / estimate;
}
