// The eigenproblem of a dense Hermitian matrix: a reduction, a tridiagonal solver, and the way back.
import { LOWER, type Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { copyReal, setIdentity } from '../primitives/dense/entries.js';
import { inversePermutation, permuteColumns } from '../primitives/dense/permutations.js';
import { headroom, MODERATE, safeScale, scalePart } from '../primitives/dense/scaling.js';
import { Reflectors } from '../primitives/householder/reflectors.js';
import { dropImaginaryDiagonal } from './hermitian.js';
import { Pivoting, rowSizes } from './pivoting.js';
import { tridiagonalize } from './tridiagonalize.js';

/**
 * Puts a tridiagonal matrix's values in d, ascending, and its vectors in z, which starts as I. Returns `info`. It may
 * call `restoreCorner` on ever larger trailing diagonal blocks of z, while all beside the block in its rows is zero.
 */
export type TridiagonalSolver = (
  ws: Workspace,
  d: Float64Array,
  e: Float64Array,
  z?: Matrix,
  restoreCorner?: (corner: Matrix) => void,
) => number;

/** A problem whose values, times `factor`, are those of the real tridiagonal matrix with diagonal d and subdiagonal e. */
export interface Reduced {
  readonly d: Float64Array;
  readonly e: Float64Array;
  readonly factor: number;
  /** Of a dense matrix, the ratio of the largest row to the smallest that is not zero. */
  readonly grading?: number;
  /** Writes the problem's vectors, given those of the tridiagonal matrix. Real ones may take their place. */
  restore(z: Matrix, vectors: Matrix): void;
  /** Does the part of `restore` that touches only a corner's rows after its first. That costs less before they fill. */
  readonly restoreCorner?: (corner: Matrix) => void;
}

/** Reduces the Hermitian matrix with the lower triangle of a, which has dense columns and is destroyed. */
export function reduceHermitian(ws: Workspace, a: Matrix): Reduced {
  const n = a.rows;
  dropImaginaryDiagonal(a);
  const sizes = rowSizes(a);
  let [smallest, largest] = [Infinity, 0];
  for (const size of sizes) {
    smallest = Math.min(smallest, size || Infinity);
    largest = Math.max(largest, size);
  }
  const factor = safeScale(largest, MODERATE, headroom(a));
  scalePart(factor, a, LOWER);
  const pivoting = Pivoting.start(a, factor === 1 ? sizes : rowSizes(a));
  const [d, e] = [ws.reals(n), ws.reals(Math.max(0, n - 1))];
  const tau = ws.vector(e.length);
  tridiagonalize(ws, a, d, e, tau, pivoting);
  let pending = e.length;
  const reflect = (first: number, v: Matrix) =>
    new Reflectors(a.block(first + 1, first), tau.col(0, first, pending - first)).apply(ws, v.block(1, 0));
  const restoreCorner = (corner: Matrix) => {
    reflect(n - corner.rows, corner);
    pending = n - corner.rows;
  };
  const restore = (z: Matrix, vectors: Matrix) => {
    if (z !== vectors) copyReal(z, vectors);
    if (n > 0) reflect(0, vectors);
    if (pivoting) permuteColumns(ws, vectors.t, inversePermutation(pivoting.order));
  };
  return {
    d,
    e,
    factor,
    grading: largest / smallest,
    restore,
    restoreCorner: a.width === 1 ? restoreCorner : undefined,
  };
}

/** A tridiagonal matrix, as a problem that needs no reduction. */
export const alreadyReduced = (d: Float64Array, e: Float64Array): Reduced => ({
  d,
  e,
  factor: 1,
  restore: (z, vectors) => z === vectors || copyReal(z, vectors),
});

/** All the eigenpairs. Returns the solver's `info`. Complex vectors take a real matrix of scratch, beside the solver's. */
export function solveReduced(
  ws: Workspace,
  solver: TridiagonalSolver,
  { d, e, factor, restore, restoreCorner }: Reduced,
  values: Float64Array,
  vectors?: Matrix,
): number {
  const n = d.length;
  const z = vectors?.width === 2 ? ws.uncleared(n, n, 1) : vectors;
  if (z) setIdentity(z);
  const info = solver(ws, d, e, z, restoreCorner);
  for (let i = 0; i < n; i++) values[i] = d[i] / factor;
  if (z && vectors) restore(z, vectors);
  return info;
}

/** a = V·Λ·Vᴴ, as `reduceHermitian` and `solveReduced` find it. A graded matrix may have its rows in any order. */
export function hermitianEigen(
  ws: Workspace,
  solver: TridiagonalSolver,
  a: Matrix,
  values: Float64Array,
  vectors?: Matrix,
): number {
  return solveReduced(ws, solver, reduceHermitian(ws, a), values, vectors);
}
