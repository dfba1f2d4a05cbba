// Shifts for QR iteration. A sweep costs far more on the vectors than on the chain, so it pays to look harder for a
// shift: one that is a singular value already splits it off in one sweep, where the classic shift takes nearly two.
import { svd2x2 } from '../primitives/rotations/svd2x2.js';
import type { Block } from './sweeps.js';

/** The entries at the end of a block that a refined shift looks at. */
const WINDOW = 64;
const NEWTON_STEPS = 8;
/** After a relative change this small, Newton's method has no digits left to find. */
const SETTLED = 1e-10;

const trailingPair = ({ chain, last, step }: Block) => svd2x2(chain[last - 2 * step], chain[last - step], chain[last]);

/** The smaller singular value of the last 2×2 block. */
export const classicShift = (block: Block): number => Math.abs(trailingPair(block).min);

/** Newton's correction toward a zero of the last pivot of T − x·I. T has the chain beside its zero diagonal. */
function newtonStep({ chain, first, last, step }: Block, x: number): number {
  let pivot = -x;
  let slope = 1;
  for (let p = last - step * Math.min(WINDOW, Math.abs(last - first)); p !== last + step; p += step) {
    const ratio = chain[p] / pivot;
    pivot = -x - chain[p] * ratio;
    slope = 1 + ratio * ratio * slope;
  }
  return pivot / slope;
}

/** A singular value of the end of the block, near the one that is about to split off; or else the classic shift. */
export function refinedShift(block: Block): number {
  const { min, max, cl, sl } = trailingPair(block);
  let x = Math.abs(Math.abs(sl) > Math.abs(cl) ? max : min);
  for (let count = 0; count < NEWTON_STEPS; count++) {
    const change = newtonStep(block, x);
    x += change;
    if (Math.abs(change) < SETTLED * x) return x;
  }
  return Math.abs(min);
}
