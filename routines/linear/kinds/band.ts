// GB: a band matrix, and its LU factors, which take kl more diagonals.
import { band } from '../../../lib/core/matrix.js';
import { factorBandLu, inverseByBandLu } from '../../../lib/linear/band-lu.js';
import { isWideBand, panelScratch } from '../../../lib/linear/band-panels.js';
import { firstZeroPivot } from '../../../lib/primitives/triangular/solve.js';
import type { Access, Call } from '../../call/call.js';
import type { Name } from '../../call/checks.js';
import { givenExchanges } from '../checks.js';
import { partOf } from './general.js';
import { accessFor, type Coefficients, type Factors, inputPart, type Role } from './kind.js';

interface Banded {
  n: number;
  kl: number;
  ku: number;
}

export function checkBand<Args extends Banded>(call: Call<Args>, leading: Name<Args>): void {
  call.atLeast(leading, call.args.kl + call.args.ku + 1, 'kl + ku + 1');
}

export function checkFactoredBand<Args extends Banded>(call: Call<Args>, leading: Name<Args>): void {
  call.atLeast(leading, 2 * call.args.kl + call.args.ku + 1, '2·kl + ku + 1');
}

export function bandMatrix<Args extends Banded>(call: Call<Args>, name: Name<Args>, access: Access): Coefficients {
  const { n, kl, ku } = call.args;
  return partOf(call.band(name, n, n, kl, ku, access), band(0 - kl, ku));
}

export function bandLuFactors<Args extends Banded & { ipiv: Int32Array }>(
  call: Call<Args>,
  name: Name<Args>,
  role: Role,
  rows: number = call.args.n,
): Factors<Args> {
  const { n, kl, ku } = call.args;
  const part = band(0 - kl, role === 'read' ? kl + ku : ku);
  const lu = call.band(name, rows, n, kl, ku, accessFor(role), kl, inputPart(role, part));
  const ipiv = role === 'read' ? givenExchanges(call, kl) : call.integers('ipiv', Math.min(rows, n));
  return {
    name,
    inPlace: role === 'read' || !isWideBand(kl),
    factorScratch: panelScratch(kl),
    pieces: () => [{ view: lu.view, part }],
    factor: (ws) => factorBandLu(ws, lu.view, kl, ku, ipiv),
    firstZeroPivot: () => firstZeroPivot(lu.view),
    inverse: () => inverseByBandLu(lu.view, kl, ku, ipiv),
  };
}
