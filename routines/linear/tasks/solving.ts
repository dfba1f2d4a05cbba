// Factoring and solving, for every kind: the routines that end in trf, trs and sv.
import type { Matrix } from '../../../lib/core/matrix.js';
import type { Workspace } from '../../../lib/core/workspace.js';
import { adjointOf, type LinearMap, transposeOf } from '../../../lib/linear/linear-map.js';
import { withoutOverflow } from '../../../lib/primitives/triangular/overflow.js';
import type { Floats } from '../../call/arguments.js';
import type { Call } from '../../call/call.js';
import type { Square } from '../checks.js';
import { type Factors, type Invertible, runOn } from '../kinds/kind.js';

export interface System extends Square {
  nrhs: number;
  b: Floats;
}

/** The inverse of A, Aᵀ or Aᴴ, as `trans` says. */
export function inverseOf<Args>(ws: Workspace, a: Invertible<Args>, trans: string): LinearMap {
  const inverse = a.inverse(ws);
  return trans === 'N' ? inverse : trans === 'T' ? transposeOf(inverse) : adjointOf(inverse);
}

export function solveBy(ws: Workspace, inverse: LinearMap, b: Matrix): void {
  withoutOverflow(ws, b, (x) => inverse(x, false));
}

/** The scratch of `inverseOf` and `solveBy`. */
export function solveScratch<Args>(a: Invertible<Args>, n: number, nrhs: number): number {
  return n * nrhs + (a.inverseScratch?.(nrhs) ?? 0);
}

/** Refuses factors that cannot be solved with. LAPACK would divide by their zero, and leave `info` at 0. */
export function refuseSingular<Args extends object>(call: Call<Args>, factors: Invertible<Args>): void {
  const k = factors.firstZeroPivot();
  if (k > 0) call.refuse(factors.name, `has a zero pivot in row ${k}, but must be the factor of a nonsingular matrix`);
}

export function factor<Args extends object>(call: Call<Args>, factors: Factors<Args>): number {
  return runOn(call, factors, factors.factorScratch, factors.factor);
}

/** Overwrites B with the solution, unless `prepare` returns an `info`. */
function solveAfter<Args extends System>(
  call: Call<Args>,
  a: Invertible<Args>,
  trans: string,
  scratch: number,
  prepare: (ws: Workspace) => number | void,
): number {
  const { n, nrhs } = call.args;
  const b = call.matrix('b', n, nrhs, 'update');
  return runOn(call, a, Math.max(scratch, solveScratch(a, n, nrhs)), (ws) => {
    return prepare(ws) || solveBy(ws, inverseOf(ws, a, trans), b.view);
  });
}

export function factorAndSolve<Args extends System>(call: Call<Args>, factors: Factors<Args>): number {
  return solveAfter(call, factors, 'N', factors.factorScratch, factors.factor);
}

export function solveFactored<Args extends System>(call: Call<Args>, factors: Factors<Args>, trans = 'N'): number {
  return solveAfter(call, factors, trans, 0, () => refuseSingular(call, factors));
}

/** A zero on a triangle's diagonal is no bad argument, but a positive `info`. */
export function solveTriangle<Args extends System>(call: Call<Args>, a: Invertible<Args>, trans: string): number {
  return solveAfter(call, a, trans, 0, a.firstZeroPivot);
}
