import { HALF_PI } from '../../lib/core/scalars.js';
import { BidiagonalBlocks } from '../../lib/csd/bands.js';
import { updateByBidiagonalCsd } from '../../lib/csd/bidiagonal.js';
import { exchangeSigns, reduceToBidiagonalBlocks } from '../../lib/csd/bidiagonalize.js';
import type { CsdMethod } from '../../lib/csd/types.js';
import { conjugate, setZero } from '../../lib/primitives/dense/entries.js';
import type { Call } from '../call/call.js';
import { contract } from './contract.js';
import { checkBlocks, checkFactors, checkPartition, declareBlocks, declareFactors } from './csd-checks.js';
import type { BlockArgs, FactorArgs } from './csd-checks.js';
import type { WorkArgs } from './csd-work.js';

type AngleArgs = Record<'theta' | 'phi', Float64Array> & { trans: string };
type TauArgs = Record<'taup1' | 'taup2' | 'tauq1' | 'tauq2', Float64Array>;

export const orbdb = contract<BlockArgs & AngleArgs & TauArgs & WorkArgs & { signs: string }>((call) => {
  const { m, p, q } = call.args;
  const turned = call.says('trans', 'T');
  const otherSigns = call.says('signs', 'O');
  checkPartition(call, true);
  checkBlocks(call, turned);
  call.workspace('lwork', m - q, 'm − q');
  if (call.answerQuery()) return 0;
  const blocks = declareBlocks(call, turned, 'update');
  const theta = call.reals('theta', q, 'write');
  const phi = call.reals('phi', q - 1, 'write');
  const taus = [
    call.vector('taup1', p, 'write'),
    call.vector('taup2', m - p, 'write'),
    call.vector('tauq1', q, 'write'),
    call.vector('tauq2', m - q, 'write'),
  ];
  return call.run((turned ? m * m : 0) + (m - 2 * q) ** 2, (ws) => {
    const [left1, left2, right1, right2] = taus.map(({ view }) => view);
    for (const { view } of taus) setZero(view);
    if (otherSigns) exchangeSigns(blocks());
    reduceToBidiagonalBlocks(ws, blocks(), { theta, phi, left1, left2, right1 }, right2);
    // In transposed storage a reflector of columns is read as one of rows, and the other way round.
    if (turned) for (const { view } of taus) conjugate(view);
  });
});

const BLOCKS = ['b11', 'b12', 'b21', 'b22'] as const;
type BandArgs = Record<`${(typeof BLOCKS)[number]}${'d' | 'e'}`, Float64Array>;
type BidiagonalArgs = FactorArgs & AngleArgs & BandArgs & Partial<WorkArgs>;

function checkRange(call: Call<BidiagonalArgs>, name: 'theta' | 'phi', angles: Float64Array): void {
  const at = angles.findIndex((angle) => angle < 0 || angle > HALF_PI);
  if (at >= 0) call.refuse(name, `has ${angles[at]} in entry ${at + 1}, but must be in [0, π/2]`);
}

function solveBidiagonalBlocks(call: Call<BidiagonalArgs>, method: CsdMethod): number {
  const { m, q } = call.args;
  const turned = call.says('trans', 'T');
  checkPartition(call, true);
  const wanted = checkFactors(call, 0);
  call.workspace(call.width === 1 ? 'lwork' : 'lrwork', 8 * q, '8q');
  if (call.answerQuery()) return 0;
  const theta = call.reals('theta', q, 'update');
  const phi = call.reals('phi', q - 1, 'update');
  const factors = declareFactors(call, wanted, turned, 'update');
  const bands = BLOCKS.map((name) => [call.reals(`${name}d`, q, 'write'), call.reals(`${name}e`, q - 1, 'write')]);
  checkRange(call, 'theta', theta);
  checkRange(call, 'phi', phi);
  const vectors = wanted.includes(true) || method === 'divide-and-conquer';
  return call.run(32 * q + (vectors ? 4 * q * q + Math.max(3 * q, 2 * m) * q : 0), (ws) => {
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

export const bbcsd = contract<BidiagonalArgs>((call) => solveBidiagonalBlocks(call, 'qr-iteration'));
export const bbcsdc = contract<BidiagonalArgs>((call) => solveBidiagonalBlocks(call, 'divide-and-conquer'));
