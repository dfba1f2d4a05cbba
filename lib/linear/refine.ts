// Iterative refinement in working precision, which Skeel showed to give a small componentwise backward error. That error
// is Oettli and Prager's; the stopping rule and the forward bound are those of Arioli, Demmel and Duff.
import type { Matrix, Operand } from '../core/matrix.js';
import { scaleToUnit } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { axpy, copy, scale } from '../kernels/index.js';
import { clone, maxAbs } from '../primitives/dense/entries.js';
import type { LinearMap } from './linear-map.js';
import { estimateOneNorm, rightSideScale } from './norm-estimate.js';
import { type Patchwork, rowEntries, subtractProduct } from './patchwork.js';

/** A matrix of any kind, and its inverse as far as a factorization knows it. */
export interface LinearSystem {
  readonly matrix: Patchwork;
  readonly inverse: LinearMap;
}

export interface ErrorBounds {
  /** An estimated bound on ‖x − A⁻¹·b‖∞ / ‖x‖∞. */
  readonly forward: number;
  /** The least relative change in the entries of A and b that makes x exact. */
  readonly backward: number;
}

/** The vectors that `refine` takes in scratch, at most. */
export const REFINEMENT_VECTORS = 7;
const MOST_STEPS = 5;

const sizeAt = (x: Operand, i: number): number => Math.abs(x.get(i)) + Math.abs(x.imag(i));

/** Sets r = b − A·x and sizes = |b| + |A|·|x|, and returns the backward error; Infinity if anything overflows. */
function measure(a: Patchwork, b: Operand, x: Matrix, r: Matrix, sizes: Float64Array, tiny: number): number {
  copy(b, r);
  for (let i = 0; i < b.rows; i++) sizes[i] = sizeAt(b, i);
  subtractProduct(a, x, r, sizes);
  let error = 0;
  for (let i = 0; i < b.rows; i++) {
    if (!(sizes[i] < Infinity)) return Infinity;
    error = Math.max(error, sizeAt(r, i) / Math.max(sizes[i], tiny));
  }
  return error;
}

/** Estimates ‖ |A⁻¹|·w ‖∞, which is the 1-norm of diag(w)·A⁻ᴴ. */
function weightedInverseNorm(ws: Workspace, inverse: LinearMap, w: Float64Array): number {
  const factor = rightSideScale(w.reduce((x, y) => Math.max(x, y), 0));
  const weigh = (x: Matrix, divisor: number) => {
    for (let i = 0; i < x.rows; i++) x.set(i, 0, x.get(i) * (w[i] / divisor), x.imag(i) * (w[i] / divisor));
  };
  return estimateOneNorm(ws, w.length, (x, adjoint) => {
    if (adjoint) weigh(x, 1);
    else scale(factor, x);
    inverse(x, !adjoint);
    if (!adjoint) weigh(x, factor);
  });
}

function roundToSingle(x: Matrix): void {
  for (let i = 0; i < x.rows; i++) x.set(i, 0, Math.fround(x.get(i)), Math.fround(x.imag(i)));
}

function refineInRange(ws: Workspace, system: LinearSystem, b: Operand, x: Matrix, steps: number): ErrorBounds {
  const { roundoff, epsilon, safeMin, single } = ws.precision;
  const terms = rowEntries(system.matrix) + 1;
  const [r, step, sizes] = [ws.vector(x.rows), ws.vector(x.rows), ws.reals(x.rows)];
  let backward = Infinity;
  for (let count = 0; ; count++) {
    // The bounds are for the numbers that the caller gets.
    if (single && steps > 0) roundToSingle(x);
    const previous = backward;
    backward = measure(system.matrix, b, x, r, sizes, terms * safeMin);
    if (backward === Infinity) return { forward: Infinity, backward };
    if (backward <= roundoff || 2 * backward > previous || count === steps) break;
    copy(r, step);
    system.inverse(step, false);
    if (!(maxAbs(step) < Infinity)) break;
    axpy(1, step, x);
  }
  let length = 0;
  for (let i = 0; i < x.rows; i++) length = Math.max(length, sizeAt(x, i));
  for (let i = 0; i < x.rows; i++) {
    // The true residual is within the rounding and the underflow of the one computed.
    const residual =
      sizeAt(r, i) + terms * (roundoff * sizes[i] + (sizes[i] < safeMin / epsilon ? epsilon * safeMin : 0));
    sizes[i] = residual / (length || 1);
  }
  return { forward: weightedInverseNorm(ws, system.inverse, sizes), backward };
}

/** Improves a solution x of A·x = b, for vectors, and bounds its errors. With no `steps`, x is only read. */
export function refine(
  ws: Workspace,
  system: LinearSystem,
  b: Operand,
  x: Matrix,
  steps: number = MOST_STEPS,
): ErrorBounds {
  const bounds = ws.frame(() => refineInRange(ws, system, b, x, steps));
  const length = bounds.backward === Infinity ? maxAbs(x) : NaN;
  if (!(length < Infinity)) return bounds;
  // |A|·|x| has overflowed. Both errors are relative, so a smaller multiple of the problem has the same.
  return ws.frame(() => {
    const factor = Math.min(1, scaleToUnit(length)) * scaleToUnit(8 * x.rows);
    const [smallB, smallX] = [clone(ws, b), clone(ws, x)];
    scale(factor, smallB);
    scale(factor, smallX);
    const smallBounds = refineInRange(ws, system, smallB, smallX, steps);
    for (let i = 0; i < x.rows && steps > 0; i++) x.set(i, 0, smallX.get(i) / factor, smallX.imag(i) / factor);
    return smallBounds;
  });
}
