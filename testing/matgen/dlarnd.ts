// LAPACK's stream of random numbers: Fishman's multiplicative congruential generator modulo 2⁴⁸.
import { fromEntries, type Dense, type Entry, type Width } from './dense.js';

/** The state, as four digits in base 4096, the last one odd. Each draw advances it. */
export type Iseed = [number, number, number, number];

const DIGIT = 4096;
const HALF = DIGIT * DIGIT;
/** The two 24-bit halves of the multiplier 33952834046453. Products of halves are exact in a double. */
const [HIGH, LOW] = [2023746, 10275317];

/** A number uniform in (0, 1). */
export function dlaran(iseed: Iseed): number {
  const [high, low] = [iseed[0] * DIGIT + iseed[1], iseed[2] * DIGIT + iseed[3]];
  const nextLow = (low * LOW) % HALF;
  const nextHigh = (high * LOW + low * HIGH + Math.floor((low * LOW) / HALF)) % HALF;
  iseed[0] = nextHigh >> 12;
  iseed[1] = nextHigh % DIGIT;
  iseed[2] = nextLow >> 12;
  iseed[3] = nextLow % DIGIT;
  return (nextHigh + nextLow / HALF) / HALF;
}

/** A number uniform in (−1, 1). */
export const symmetric = (iseed: Iseed): number => 2 * dlaran(iseed) - 1;

export type Distribution = 'symmetric' | 'normal';

/** An entry whose parts are uniform in (−1, 1), or standard normal by Box and Muller's method. */
export function dlarnd(distribution: Distribution, iseed: Iseed, width: Width): Entry {
  if (distribution === 'symmetric') return width === 1 ? symmetric(iseed) : [symmetric(iseed), symmetric(iseed)];
  const [radius, angle] = [Math.sqrt(-2 * Math.log(dlaran(iseed))), 2 * Math.PI * dlaran(iseed)];
  return width === 1 ? radius * Math.cos(angle) : [radius * Math.cos(angle), radius * Math.sin(angle)];
}

/** A matrix of independent entries. */
export function dlatmr(rows: number, cols: number, width: Width, distribution: Distribution, iseed: Iseed): Dense {
  return fromEntries(rows, cols, width, () => dlarnd(distribution, iseed, width));
}
