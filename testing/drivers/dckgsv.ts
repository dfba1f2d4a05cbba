// The driver for the generalized SVD.
import { dlatms, type Shape } from '../matgen/dlatms.js';
import { dgsvts3 } from './dgsvts3.js';
import { ULP } from './ratios.js';
import { Tally, type Setup } from './tally.js';

const AWFUL = 0.1 / ULP;
const BAD = Math.sqrt(AWFUL);

export const GSV_TYPES: [shapeA: Shape, shapeB: Shape, condA: number, condB: number][] = [
  ['diagonal', 'upper', 100, 10],
  ['upper', 'upper', 100, 10],
  ['lower', 'upper', 100, 10],
  ['general', 'general', 100, 10],
  ['general', 'general', BAD, BAD],
  ['general', 'general', AWFUL, AWFUL],
  ['general', 'general', BAD, AWFUL],
  ['general', 'general', AWFUL, BAD],
];

/** Each size is [m, p, n]: A is m×n, and B is p×n. */
export function dckgsv(setup: Setup, sizes: number[][]): Tally {
  const { subject, types, iseed } = setup;
  const tally = new Tally();
  for (const [m, p, n] of sizes) {
    for (const type of types) {
      const label = `M = ${m}, P = ${p}, N = ${n}, type ${type}, seed ${iseed.join(' ')}`;
      const [shapeA, shapeB, condA, condB] = GSV_TYPES[type - 1];
      const a = dlatms(m, n, subject.width, shapeA, { mode: 'geometric', cond: condA, norm: 10 }, iseed);
      const b = dlatms(p, n, subject.width, shapeB, { mode: 'arithmetic', cond: condB, norm: 1000 }, iseed);
      tally.check(setup, dgsvts3, label, [a, b]);
    }
  }
  return tally;
}
