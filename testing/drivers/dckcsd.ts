// The driver for the CS decomposition.
import { identity, minus, scaled, type Dense, type Width } from '../matgen/dense.js';
import { dlacsg } from '../matgen/dlacsg.js';
import { dlaran, dlatmr, type Iseed } from '../matgen/dlarnd.js';
import { dlaror } from '../matgen/dlaror.js';
import { dcsdts } from './dcsdts.js';
import { Tally, type Setup } from './tally.js';

type Generator = (m: number, p: number, q: number, width: Width, iseed: Iseed) => Dense;

const NOISE = 1e-12;
/** The gaps between clustered angles span this many decades. */
const GAP_DIGITS = 18;

const angleCount = (m: number, p: number, q: number) => Math.min(p, m - p, q, m - q);

const haar: Generator = (m, _p, _q, width, iseed) => dlaror(m, width, iseed);

const nearlyOrthogonal: Generator = (m, p, q, width, iseed) => {
  const theta = Array.from({ length: angleCount(m, p, q) }, () => (Math.PI / 2) * dlaran(iseed));
  return minus(dlacsg(m, p, q, width, theta, iseed), scaled(dlatmr(m, m, width, 'symmetric', iseed), NOISE));
};

const clustered: Generator = (m, p, q, width, iseed) => {
  let total = 0;
  const sums = Array.from({ length: angleCount(m, p, q) + 1 }, () => (total += 10 ** (-GAP_DIGITS * dlaran(iseed))));
  const theta = sums.slice(0, -1).map((sum) => (Math.PI / 2) * (sum / total));
  return dlacsg(m, p, q, width, theta, iseed);
};

const signedPermutation: Generator = (m, _p, _q, width, iseed) => {
  const x = identity(m, width);
  const column = (j: number) => x.data.subarray(j * m * width, (j + 1) * m * width);
  for (let i = 0; i < m; i++) {
    const j = Math.floor(m * dlaran(iseed));
    const negated = column(i).map((value) => -value);
    column(i).set(column(j));
    column(j).set(negated);
  }
  return x;
};

export const CSD_TYPES = [haar, nearlyOrthogonal, clustered, signedPermutation];

/** Each size is [m, p, q]. */
export function dckcsd(setup: Setup, sizes: number[][]): Tally {
  const tally = new Tally();
  for (const [m, p, q] of sizes) {
    for (const type of setup.types) {
      const label = `M = ${m}, P = ${p}, Q = ${q}, type ${type}, seed ${setup.iseed.join(' ')}`;
      const x = CSD_TYPES[type - 1](m, p, q, setup.subject.width, setup.iseed);
      tally.check(setup, dcsdts, label, { x, p, q });
    }
  }
  return tally;
}
