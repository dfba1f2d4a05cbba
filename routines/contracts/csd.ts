import { csdScratch, decomposeCs } from '../../lib/csd/complete.js';
import { decomposeTwoByOne, twoByOneScratch } from '../../lib/csd/two-by-one.js';
import { contract } from './contract.js';
import { checkBlocks, checkFactors, checkPartition, declareBlocks, declareFactors } from './csd-checks.js';
import type { BlockArgs, FactorArgs } from './csd-checks.js';
import { checkCsdWork, checkTwoByOneWork, type WorkArgs } from './csd-work.js';

type DriverArgs = FactorArgs & WorkArgs & { theta: Float64Array; iwork: Int32Array };

export const orcsd = contract<DriverArgs & BlockArgs & { trans: string; signs: string }>((call) => {
  const { m, p, q } = call.args;
  const turned = call.says('trans', 'T');
  const otherSigns = call.says('signs', 'O');
  checkPartition(call, false);
  checkBlocks(call, turned);
  const wanted = checkFactors(call, 0);
  checkCsdWork(call, m, p, q);
  if (call.answerQuery()) return 0;
  const blocks = declareBlocks(call, turned, 'consume');
  const theta = call.reals('theta', Math.min(p, m - p, q, m - q), 'write');
  const factors = declareFactors(call, wanted, turned, 'write');
  call.integers('iwork', m - theta.length);
  const scratch = csdScratch(m, p, q, call.width, wanted.filter(Boolean).length, turned);
  return call.run(scratch, (ws) => decomposeCs(ws, blocks(), theta, factors(), otherSigns));
});

export const orcsd2by1 = contract<DriverArgs & Pick<BlockArgs, 'x11' | 'ldx11' | 'x21' | 'ldx21'>>((call) => {
  const { m, p, q, ldx11, ldx21 } = call.args;
  checkPartition(call, false);
  call.leading('ldx11', p, 'p');
  call.leading('ldx21', m - p, 'm − p');
  const wanted = checkFactors(call, 1);
  checkTwoByOneWork(call, m, p, q);
  if (call.answerQuery()) return 0;
  const x11 = call.matrix('x11', p, q, 'consume');
  const x21 = call.matrix('x21', m - p, q, 'consume');
  const theta = call.reals('theta', Math.min(p, m - p, q, m - q), 'write');
  const factors = declareFactors(call, wanted, false, 'write');
  call.integers('iwork', m - theta.length);
  const scratch = twoByOneScratch(m, p, q, call.width, wanted.filter(Boolean).length);
  return call.run(scratch, (ws) => decomposeTwoByOne(ws, x11.view, x21.view, theta, factors()));
});
