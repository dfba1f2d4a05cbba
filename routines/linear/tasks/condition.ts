// Condition numbers, for every kind: the routines that end in con.
import type { Workspace } from '../../../lib/core/workspace.js';
import { reciprocalCondition } from '../../../lib/linear/norm-estimate.js';
import { oneNormOf, transposed } from '../../../lib/linear/patchwork.js';
import type { Floats } from '../../call/arguments.js';
import type { Call } from '../../call/call.js';
import type { Square } from '../checks.js';
import { type Coefficients, type Invertible, runOn } from '../kinds/kind.js';
import { inverseOf } from './solving.js';

interface Conditioned extends Square {
  rcond: Floats;
}

export function checkAnorm<Args extends { anorm: number }>(call: Call<Args>): void {
  call.require('anorm', !(call.args.anorm < 0), 'at least 0');
  call.real('anorm');
}

function estimate<Args extends Conditioned>(
  call: Call<Args>,
  a: Invertible<Args>,
  norm: string,
  normOfA: (ws: Workspace) => number,
): number {
  const { n } = call.args;
  const rcond = call.realResult('rcond');
  return runOn(call, a, 2 * n + (a.inverseScratch?.(1) ?? 0), (ws) => {
    const size = normOfA(ws);
    if (a.firstZeroPivot() > 0) rcond[0] = 0;
    else if (a.reciprocalCondition) rcond[0] = a.reciprocalCondition(ws, size);
    else rcond[0] = reciprocalCondition(ws, n, size, inverseOf(ws, a, norm === 'I' ? 'C' : 'N'));
  });
}

/** `norm` is `'I'` for the ∞-norm. */
export function estimateCondition<Args extends Conditioned & { anorm: number }>(
  call: Call<Args>,
  factors: Invertible<Args>,
  norm: string = '1',
): number {
  return estimate(call, factors, norm, () => call.args.anorm);
}

/** A triangle is at hand, so its norm is not given. */
export function estimateTriangleCondition<Args extends Conditioned>(
  call: Call<Args>,
  a: Coefficients & Invertible<Args>,
  norm: string,
): number {
  return estimate(call, a, norm, (ws) => oneNormOf(ws, norm === 'I' ? transposed(a.patchwork()) : a.patchwork()));
}
