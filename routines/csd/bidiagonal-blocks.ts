// What `dbbcsd` and `dbbcsdc` do around their methods.
import { HALF_PI } from '../../lib/core/scalars.js';
import { BidiagonalBlocks } from '../../lib/csd/bands.js';
import { updateByBidiagonalCsd } from '../../lib/csd/bidiagonal.js';
import type { CsdMethod } from '../../lib/csd/types.js';
import type { Arguments, Floats } from '../call/arguments.js';
import type { Call } from '../call/call.js';
import { checkFactors, checkPartition, declareFactors, type FactorArgs } from './partition.js';

const BLOCKS = ['b11', 'b12', 'b21', 'b22'] as const;
type BandArgs = Record<`${(typeof BLOCKS)[number]}${'d' | 'e'}`, Floats>;
type BidiagonalArgs = FactorArgs & BandArgs & Arguments<'trans:TN theta:r[] phi:r[] -lwork +lrwork'>;

/** An angle may be out of range by rounding errors: by about as much as Fortran's routine neglects. */
function checkRange<Args extends BidiagonalArgs>(call: Call<Args>, name: 'theta' | 'phi', angles: Float64Array): void {
  const slack = 50 * call.precision.epsilon;
  const at = angles.findIndex((angle) => angle < -slack || angle > HALF_PI + slack);
  if (at >= 0) call.refuse(name, `has ${angles[at]} in entry ${at + 1}, but must be in [0, π/2]`);
}

export function solveBidiagonalBlocks<Args extends BidiagonalArgs>(call: Call<Args>, method: CsdMethod): number {
  const { m, q } = call.args;
  const turned = call.says('trans', 'T');
  checkPartition(call, true);
  const wanted = checkFactors(call, 0);
  call.workspace(call.width === 1 ? 'lwork' : 'lrwork', 8 * q, '8q');
  if (call.answerQuery()) return 0;
  const theta = call.reals('theta', q, 'update');
  const phi = call.reals('phi', q - 1, 'update');
  const factors = declareFactors(call, wanted, turned, 'update');
  const bands = BLOCKS.map((name) => [
    call.reals(`${name}d` as const, q, 'write'),
    call.reals(`${name}e` as const, q - 1, 'write'),
  ]);
  checkRange(call, 'theta', theta);
  checkRange(call, 'phi', phi);
  const vectors = wanted.includes(true) || method === 'divide-and-conquer';
  return call.run(32 * q + (vectors ? 4 * q * q + Math.max(3 * q, 2 * m) * q : 0), (ws) => {
    for (const angles of [theta, phi])
      angles.forEach((angle, i) => (angles[i] = Math.min(HALF_PI, Math.max(0, angle))));
    const info = updateByBidiagonalCsd(ws, method, theta, phi, factors());
    const result = new BidiagonalBlocks(ws, theta, phi);
    result.form(0, q - 1);
    bands.forEach(([d, e], at) => {
      const entries = result[BLOCKS[at]].subarray(at % 2);
      d.forEach((_, i) => (d[i] = entries[2 * i]));
      e.forEach((_, i) => (e[i] = entries[2 * i + 1] + 0));
    });
    return info;
  });
}
