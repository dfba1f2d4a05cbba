// PO, PP and PB: a Hermitian positive definite matrix, and its Cholesky factor.
import { factorBandCholesky, inverseByBandCholesky } from '../../../lib/linear/band-cholesky.js';
import { isWideBand, panelScratch } from '../../../lib/linear/band-panels.js';
import { factorCholesky, inverseByCholesky } from '../../../lib/linear/cholesky.js';
import { invertCholesky } from '../../../lib/linear/inverse.js';
import { hermitianFrom } from '../../../lib/linear/patchwork.js';
import { firstZeroPivot } from '../../../lib/primitives/triangular/solve.js';
import type { Call } from '../../call/call.js';
import type { Name } from '../../call/checks.js';
import { lowerHalf, storedBelow } from '../../call/triangles.js';
import { half, type Halved } from './half.js';
import type { Coefficients, Factors, Role } from './kind.js';

export function hermitianMatrix<Args extends Halved>(
  call: Call<Args>,
  name: Name<Args>,
  lower: boolean,
  role: Role,
): Coefficients {
  const { a, part } = half(call, name, lower, role);
  call.realDiagonal(name);
  return { pieces: () => [{ view: a.view, part }], patchwork: () => hermitianFrom(lowerHalf(a, lower), call.args.kd) };
}

export function choleskyFactor<Args extends Halved>(
  call: Call<Args>,
  name: Name<Args>,
  lower: boolean,
  role: Role,
): Factors<Args> {
  const { kd } = call.args;
  const { a, part } = half(call, name, lower, role);
  if (role === 'update') call.realDiagonal(name);
  const common = { name, pieces: () => [{ view: a.view, part }], firstZeroPivot: () => firstZeroPivot(a.view) };
  if (kd === undefined) {
    return {
      ...common,
      inPlace: false,
      factorScratch: 0,
      factor: (ws) => factorCholesky(ws, storedBelow(a, lower)),
      inverse: () => inverseByCholesky(lowerHalf(a, lower)),
    };
  }
  return {
    ...common,
    inPlace: role === 'read' || !isWideBand(kd),
    factorScratch: panelScratch(kd),
    factor: (ws) => factorBandCholesky(ws, storedBelow(a, lower), kd),
    inverse: () => inverseByBandCholesky(lowerHalf(a, lower), kd),
  };
}

/** Overwrites the Cholesky factor in `name` with that triangle of the inverse. */
export function invertCholeskyFactor<Args extends Halved>(call: Call<Args>, name: Name<Args>, lower: boolean): number {
  const { a } = half(call, name, lower, 'update');
  return call.run(0, (ws) => firstZeroPivot(a.view) || invertCholesky(ws, storedBelow(a, lower)));
}
