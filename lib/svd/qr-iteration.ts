// When to split, which way to chase and what shift to take, so that even the smallest singular values come out with
// high relative accuracy: Demmel and Kahan, "Accurate singular values of bidiagonal matrices", 1990.
import { EPSILON, SAFE_MIN } from '../core/scalars.js';
import type { RotationLog } from '../primitives/rotations/log.js';
import { classicShift, refinedShift } from './shifts.js';
import { type Block, reversed, shiftedSweep, solvePair, zeroShiftSweep } from './sweeps.js';

/** The relative change in the singular values that dropping one entry may cause. It grows as rounding errors do. */
const toleranceFor = (chain: Float64Array): number => EPSILON * Math.min(48, 4 + chain.length / 2);
/** A shift errs by ε times the largest value, so it is used only up to this condition number per row. */
const SHIFTED_CONDITION = 100;
/** The sweeps that get a refined shift, before a block that does not split goes back to the classic one. */
const REFINED_SWEEPS = 3;
/** The bound on the work, in sweeps of the whole matrix for each value. Less than one is usual. */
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
  return Math.max(SAFE_MIN, (toleranceFor(chain) * smallest) / Math.sqrt(chain.length));
}

/** Sets a negligible off-diagonal entry to zero if the block has one, and else makes one sweep. */
function splitOrSweep(block: Block, chooseShift: (block: Block) => number): void {
  const { chain, first, last, step } = block;
  const tolerance = toleranceFor(chain);
  if (Math.abs(chain[last - step]) <= tolerance * Math.abs(chain[last])) return void (chain[last - step] = 0);
  let estimate = Math.abs(chain[first]);
  let smallest = estimate;
  let largest = estimate;
  for (let p = first; p !== last; p += 2 * step) {
    const e = Math.abs(chain[p + step]);
    const d = Math.abs(chain[p + 2 * step]);
    if (e <= tolerance * estimate) return void (chain[p + step] = 0);
    estimate = extendEstimate(estimate, e, d);
    if (estimate < smallest) smallest = estimate;
    if (d > largest || e > largest) largest = Math.max(d, e);
  }
  const order = Math.abs(last - first) / 2 + 1;
  if (largest / smallest > SHIFTED_CONDITION * order) return zeroShiftSweep(block);
  shiftedSweep(block, chooseShift(block));
}

/** Drives the off-diagonal of an upper bidiagonal chain to zero, unless the bound on the work comes first. */
export function iterateQr(chain: Float64Array, left: RotationLog, right: RotationLog): void {
  const negligible = negligibleSize(chain);
  let budget = (SWEEPS_PER_VALUE * (chain.length + 1) ** 2) / 2;
  let previous = { first: Infinity, last: Infinity };
  let sweeps = 0;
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
    if (last < previous.first) downward = Math.abs(chain[first]) >= Math.abs(chain[last]);
    sweeps = first === previous.first && last === previous.last ? sweeps + 1 : 0;
    previous = block;
    splitOrSweep(downward ? block : reversed(block), sweeps < REFINED_SWEEPS ? refinedShift : classicShift);
    budget -= last - first;
  }
}
