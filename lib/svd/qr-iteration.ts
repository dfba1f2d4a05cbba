// When to split, which way to chase and what shift to take, so that even the smallest singular values come out with
// high relative accuracy: Demmel and Kahan, "Accurate singular values of bidiagonal matrices", 1990.
import { EPSILON, SAFE_MIN } from '../core/scalars.js';
import type { RotationLog } from '../rotations/log.js';
import { svd2x2 } from '../rotations/svd2x2.js';
import { type Block, reversed, shiftedSweep, solvePair, zeroShiftSweep } from './sweeps.js';

/** The relative change in the singular values that dropping one entry may cause. */
const TOLERANCE = 8 * EPSILON;
/** A shift errs by ε times the largest value, so it is used only up to this condition number per row. */
const SHIFTED_CONDITION = 100;
/** The bound on the work, in sweeps of the whole matrix for each value. About one is usual. */
const SWEEPS_PER_VALUE = 30;

/** The estimate of the smallest singular value, from that of the block which ends just before e and d. */
const extendEstimate = (estimate: number, e: number, d: number): number =>
  e === 0 ? Math.abs(d) : Math.abs(d) * (estimate / (estimate + Math.abs(e)));

/** A size below which an off-diagonal entry is negligible wherever it stands. */
function negligibleSize(chain: Float64Array): number {
  let estimate = Math.abs(chain[0]);
  let smallest = estimate;
  for (let p = 1; p < chain.length; p += 2) {
    estimate = extendEstimate(estimate, chain[p], chain[p + 1]);
    smallest = Math.min(smallest, estimate);
  }
  return Math.max(SAFE_MIN, (TOLERANCE * smallest) / Math.sqrt(chain.length));
}

/** Sets a negligible off-diagonal entry to zero if the block has one, and else makes one sweep. */
function splitOrSweep(block: Block): void {
  const { chain, first, last, step } = block;
  if (Math.abs(chain[last - step]) <= TOLERANCE * Math.abs(chain[last])) return void (chain[last - step] = 0);
  let estimate = Math.abs(chain[first]);
  let smallest = estimate;
  let largest = estimate;
  for (let p = first; p !== last; p += 2 * step) {
    const e = Math.abs(chain[p + step]);
    const d = Math.abs(chain[p + 2 * step]);
    if (e <= TOLERANCE * estimate) return void (chain[p + step] = 0);
    estimate = extendEstimate(estimate, e, d);
    if (estimate < smallest) smallest = estimate;
    if (d > largest || e > largest) largest = Math.max(d, e);
  }
  const order = Math.abs(last - first) / 2 + 1;
  if (largest / smallest > SHIFTED_CONDITION * order) return zeroShiftSweep(block);
  shiftedSweep(block, Math.abs(svd2x2(chain[last - 2 * step], chain[last - step], chain[last]).min));
}

/** Drives the off-diagonal of an upper bidiagonal chain to zero, unless the bound on the work comes first. */
export function iterateQr(chain: Float64Array, left: RotationLog, right: RotationLog): void {
  const negligible = negligibleSize(chain);
  let budget = (SWEEPS_PER_VALUE * (chain.length + 1) ** 2) / 2;
  let previousFirst = Infinity;
  let downward = true;
  for (let last = chain.length - 1; last > 0 && budget > 0;) {
    let first = last;
    while (first > 0 && Math.abs(chain[first - 1]) > negligible) first -= 2;
    if (first > 0) chain[first - 1] = 0;
    const block: Block = { chain, first, last, step: 1, left, right };
    if (last - first <= 2) {
      if (first < last) solvePair(block);
      last = first - 2;
      continue;
    }
    // A new block is chased toward its small end, where it converges. Its parts keep that direction.
    if (last < previousFirst) downward = Math.abs(chain[first]) >= Math.abs(chain[last]);
    previousFirst = first;
    splitOrSweep(downward ? block : reversed(block));
    budget -= last - first;
  }
}
