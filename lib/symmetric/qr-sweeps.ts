// What the two QR iterations for a symmetric tridiagonal matrix share: the scale, the direction, the shift, the bound.
import { hypot, ROUNDOFF, sign } from '../core/scalars.js';
import { atScale, rowSize, unreducedBlocks } from './tridiagonal.js';

/** The size of the largest entry during an iteration. It is safe to square, and leaves room for tiny entries. */
const SIZE = 2 ** 450;
const MOST_SWEEPS_PER_VALUE = 30;

/** The eigenvalue of [a b; b c] that is nearer to c. */
export function wilkinsonShift(a: number, b: number, c: number): number {
  const half = (a - c) / 2;
  return c - b * (b / (half + sign(half) * hypot(half, b)));
}

/**
 * Diagonalizes from the bottom up within `budget` sweeps, and returns whether it did. Entries of e up to `floor` are
 * dropped. Row k is row `start + step·k` of the whole matrix.
 */
export type Iteration = (
  d: Float64Array,
  e: Float64Array,
  budget: number,
  floor: number,
  start: number,
  step: number,
) => boolean;

/** Runs an iteration on each unreduced block, and leaves in e what has not converged. */
export function iterateOnBlocks(d: Float64Array, e: Float64Array, iterate: Iteration): void {
  for (const [first, last] of unreducedBlocks(d, e)) {
    const isWhole = last - first === e.length;
    const blockD = isWhole ? d : d.subarray(first, last + 1);
    const blockE = isWhole ? e : e.subarray(first, last);
    // A graded matrix keeps its small values if the sweeps start at its large end.
    const upward = rowSize(d, e, first) + Math.abs(d[first]) < rowSize(d, e, last) + Math.abs(d[last]);
    const run = (floor: number) =>
      iterate(blockD, blockE, MOST_SWEEPS_PER_VALUE * blockD.length, floor, upward ? last : first, upward ? -1 : 1);
    const turn = () => upward && [blockD.reverse(), blockE.reverse()];
    turn();
    // In a steeply graded matrix the bulge may underflow on its way. Then only the norm can be the measure.
    atScale(SIZE, blockD, blockE, () => run(2 ** -511) || run(ROUNDOFF * SIZE));
    turn();
  }
}
