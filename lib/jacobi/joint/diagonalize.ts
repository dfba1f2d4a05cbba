// Bunse-Gerstner, Byers and Mehrmann's simultaneous diagonalization: each rotation is the best for all matrices at once.
import { Complex, EPSILON, ROUNDOFF } from '../../core/scalars.js';
import { range } from '../../primitives/dense/permutations.js';
import { normalize } from '../../primitives/dense/scaling.js';
import { deRijk, rowCyclic, sortBy } from '../orderings.js';
import { type Outcome, runSweeps } from '../sweeps.js';
import { scale } from '../../kernels/index.js';
import type { Family } from './family.js';
import { Gain } from './rotation.js';

/** The `info` of matrices that are farther from commuting normal ones than the caller allows. */
export const NOT_COMMUTING = 2;

/** Convergence is only linear where the matrices do not commute. */
const MAX_JOINT_SWEEPS = 1000;
/** A sweep that takes less than this share of what is off the diagonals may be held at a false minimum. */
const SLOW = 0.01;
/** One that takes less than this has reached the minimum. */
const SETTLED = 1e-9;
/** Beside the largest member, none counts as smaller than this, or rounding errors would drown it. */
const LEAST_WEIGHT = 2 ** -10;
/** One that is smaller than this may be nothing but the rounding errors of the others. */
const FAINT = 2 ** -40;
/** A direction in the complex plane that no spectrum is likely to favour. */
const SLANT = /* @__PURE__ */ new Complex(1, Math.LN2);

/** Whether member k has anything in the plane (i, j) that exceeds `noise`. */
function isCoupled({ entries, order, parts }: Family, k: number, i: number, j: number, noise: number): boolean {
  const [upper, lower] = [entries.index(i, k * order + j), entries.index(j, k * order + i)];
  let sum = 0;
  for (let part = 0; part < parts; part++) sum += entries.data[upper + part] ** 2 + entries.data[lower + part] ** 2;
  return sum > noise * noise;
}

/** An exceptional sweep weighs every Hermitian and skew part differently, which upsets any balance among them. */
function sweep(family: Family, weights: number[], noise: number[], exceptional: boolean): void {
  const { entries, order } = family;
  const gain = new Gain(family.parts + 1);
  rowCyclic(order, (i, j) => {
    if (!noise.some((level, k) => isCoupled(family, k, i, j, level))) return;
    weights.forEach((weight, k) => {
      if (exceptional) gain.addPivot(entries, k * order, i, j, weight / (1 + 6 * k), weight / (4 + 6 * k));
      else gain.addPivot(entries, k * order, i, j, weight, weight);
    });
    family.rotate(i, j, gain.takeMaximizer());
  });
}

/** Puts the indices in the rising order of a key. */
function sort(family: Family, key: (j: number) => number): void {
  const bringForward = deRijk(
    family.order,
    (j) => -key(j),
    (i, j) => family.exchange(i, j),
  );
  sortBy(family.order, bringForward);
}

/** Minimizes the sum of `weights[k]`·off(Aₖ)². */
function iterate(family: Family, sizes: number[], weights: number[]): Outcome {
  const members = range(family.count);
  const root = Math.sqrt(family.order);
  const noise = sizes.map((size) => (ROUNDOFF * size) / root);
  const total = (offs: number[]) => Math.sqrt(offs.reduce((sum, off, k) => sum + weights[k] * off * off, 0));
  let last = total(members.map((k) => family.off(k)));
  let exceptional = false;
  let lastExceptional = Infinity;
  return runSweeps(() => {
    // Quadratic convergence needs equal eigenvalues to be neighbours.
    family.standardize();
    sort(family, (j) => family.mixture(j).times(SLANT).re);
    sweep(family, weights, noise, exceptional);
    const offs = members.map((k) => family.off(k));
    const [before, after, wasExceptional] = [last, total(offs), exceptional];
    // Rounding errors in the input leave a floor, a little higher in some matrices than in others.
    const floor = (after < before / 2 ? 2 : 8) * root * EPSILON;
    if (offs.every((off, k) => off <= floor * sizes[k])) return false;
    last = after;
    // Another exceptional sweep is tried only if the last one led somewhere.
    exceptional = !wasExceptional && before - after <= SLOW * before && after < lastExceptional / 2;
    if (exceptional) lastExceptional = after;
    return exceptional || wasExceptional || !(before - after <= SETTLED * before + total(noise));
  }, MAX_JOINT_SWEEPS);
}

/**
 * `shares` are the members' sizes beside the largest. A faint member is first taken at its word. If that leaves the
 * others short of diagonal, it was noise, and gets no more than its true weight.
 */
function iterateWithShares(family: Family, sizes: number[], shares: number[]): Outcome {
  const raised = (share: number) => Math.max(LEAST_WEIGHT, share) ** 2;
  const first = iterate(family, sizes, shares.map(raised));
  const floor = 8 * Math.sqrt(family.order) * EPSILON;
  const suffers = (share: number, k: number) => share > FAINT && family.off(k) > floor * sizes[k];
  if (!shares.some((share) => share <= FAINT) || !shares.some(suffers)) return first;
  const second = iterate(
    family,
    sizes,
    shares.map((share) => (share > FAINT ? raised(share) : share ** 2)),
  );
  return { ...second, sweeps: first.sweeps + second.sweeps };
}

/**
 * Takes all that it can off the diagonals, and sorts them. Writes to `off` the norm of what is left in each member,
 * which may be `tolerance` times the member's own. q starts as the identity.
 */
export function diagonalizeJointly(family: Family, tolerance: number, off: Float64Array): Outcome {
  const members = range(family.count);
  const factors = members.map((k) => normalize(family.member(k)));
  const sizes = members.map((k) => family.size(k));
  const least = factors.reduce(
    (least, factor, k) => (sizes[k] > 0 ? Math.min(least, factor) : least),
    Number.MAX_VALUE,
  );
  const outcome = iterateWithShares(
    family,
    sizes,
    factors.map((factor) => Math.min(1, least / factor)),
  );
  family.standardize();
  if (family.count > 0) sort(family, (j) => family.entries.get(j, j));
  let { info } = outcome;
  for (const k of members) {
    const left = family.remainder(k);
    if (!(left <= tolerance * family.size(k))) info = NOT_COMMUTING;
    off[k] = left / factors[k];
    scale(1 / factors[k], family.member(k));
  }
  return { ...outcome, info };
}
