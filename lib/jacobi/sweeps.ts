// Sweep control and stopping tests, for all Jacobi methods.
//
// A method that LAPACK lacks is a routine in LAPACK's style. It has a Fortran-like name, and its arguments end in
// `nsweep, work, lwork, info`. `lwork` is at least 1, or −1 for a query. `nsweep` is an Int32Array that gets the number
// of sweeps, the last idle one included. `info` is 1 if the sweeps reached their cap, and the outputs then hold the last
// iterate. Codes from 2 up each name one broken precondition.
import type { Operand } from '../core/matrix.js';
import { hypot, ROUNDOFF } from '../core/scalars.js';
import { norm } from '../kernels/index.js';

/** Enough for a method that converges quadratically. */
export const MAX_SWEEPS = 60;

/** How an iteration ended. */
export interface Outcome {
  readonly sweeps: number;
  /** 0 if it converged, 1 at the cap, and more for a broken precondition. */
  readonly info: number;
}

/** Whether a sweep left work for another; or the `info`, from 2 up, of a broken precondition that it met. */
export type SweepResult = boolean | { readonly info: number };

/** Repeats `sweep`, which gets the number of sweeps before it, until it leaves no work, fails, or has run `cap` times. */
export function runSweeps(sweep: (done: number) => SweepResult, cap: number = MAX_SWEEPS): Outcome {
  for (let sweeps = 1; sweeps <= cap; sweeps++) {
    const result = sweep(sweeps - 1);
    if (result !== true) return { sweeps, info: result === false ? 0 : result.info };
  }
  return { sweeps: cap, info: 1 };
}

/** Writes the count to a routine's `nsweep`, and returns its `info`. */
export function report({ sweeps, info }: Outcome, nsweep: Int32Array): number {
  nsweep[0] = sweeps;
  return info;
}

/** The cosine below which two vectors of this length are as orthogonal as their inner product can show. */
export function orthogonalityTolerance(length: number): number {
  return Math.sqrt(Math.max(4, length)) * ROUNDOFF;
}

/**
 * Demmel and Veselić's test, which keeps small values accurate: whether an off-diagonal entry is negligible beside the
 * geometric mean of its two diagonal entries. A NaN is not.
 */
export function isNegligible(off: number, first: number, second: number, tolerance: number = ROUNDOFF): boolean {
  return Math.abs(off) <= tolerance * Math.sqrt(Math.abs(first)) * Math.sqrt(Math.abs(second));
}

/** The Frobenius norm of what lies off the diagonal of a square matrix. */
export function offNorm(a: Operand): number {
  let total = 0;
  for (let j = 0; j < a.cols; j++) total = hypot(total, hypot(norm(a.col(j, 0, j)), norm(a.col(j, j + 1))));
  return total;
}
