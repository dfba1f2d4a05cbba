// Refinement and error bounds, for every kind: the routines that end in rfs.
import type { Matrix } from '../../../lib/core/matrix.js';
import type { Workspace } from '../../../lib/core/workspace.js';
import { conjugated, transposed } from '../../../lib/linear/patchwork.js';
import { type LinearSystem, refine, REFINEMENT_VECTORS } from '../../../lib/linear/refine.js';
import type { Floats } from '../../call/arguments.js';
import type { Call } from '../../call/call.js';
import { type Coefficients, type Invertible, runOn } from '../kinds/kind.js';
import { inverseOf, refuseSingular, type System } from './solving.js';

export interface Bounded extends System {
  x: Floats;
  ferr: Floats;
  berr: Floats;
}

type Bounds = Record<'ferr' | 'berr', Float64Array>;

export function declareBounds<Args extends Bounded>(call: Call<Args>): Bounds {
  return { ferr: call.reals('ferr', call.args.nrhs, 'write'), berr: call.reals('berr', call.args.nrhs, 'write') };
}

/** The system with A, Aᵀ or Aᴴ, as `trans` says. */
export function systemOf<Args>(ws: Workspace, a: Coefficients, factors: Invertible<Args>, trans: string): LinearSystem {
  const turned = trans === 'N' ? a.patchwork() : transposed(a.patchwork());
  return { matrix: trans === 'C' ? conjugated(turned) : turned, inverse: inverseOf(ws, factors, trans) };
}

export function refinementScratch<Args>(factors: Invertible<Args>, n: number): number {
  return REFINEMENT_VECTORS * n + (factors.inverseScratch?.(1) ?? 0);
}

export function refineColumns(
  ws: Workspace,
  system: LinearSystem,
  b: Matrix,
  x: Matrix,
  bounds: Bounds,
  steps?: number,
): void {
  for (let j = 0; j < x.cols; j++) {
    const { forward, backward } = refine(ws, system, b.col(j), x.col(j), steps);
    [bounds.ferr[j], bounds.berr[j]] = [forward, backward];
  }
}

export function refineSolutions<Args extends Bounded>(
  call: Call<Args>,
  a: Coefficients,
  factors: Invertible<Args>,
  trans: string = 'N',
): number {
  const { n, nrhs } = call.args;
  const [b, x, bounds] = [call.matrix('b', n, nrhs, 'read'), call.matrix('x', n, nrhs, 'update'), declareBounds(call)];
  return runOn(call, factors, refinementScratch(factors, n), (ws) => {
    refuseSingular(call, factors);
    refineColumns(ws, systemOf(ws, a, factors, trans), b.view, x.view, bounds);
  });
}

/** Substitution leaves a backward error that refinement could not lower, so X is only measured. */
export function boundErrors<Args extends Bounded>(
  call: Call<Args>,
  a: Coefficients & Invertible<Args>,
  trans: string,
): number {
  const { n, nrhs } = call.args;
  const [b, x, bounds] = [call.matrix('b', n, nrhs, 'read'), call.matrix('x', n, nrhs, 'read'), declareBounds(call)];
  return runOn(call, a, refinementScratch(a, n), (ws) => {
    refineColumns(ws, systemOf(ws, a, a, trans), b.view, x.view, bounds, 0);
  });
}
