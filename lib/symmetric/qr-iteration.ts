// The eigenproblem of a real symmetric tridiagonal matrix, by implicit QR sweeps with Wilkinson's shift.
import type { Matrix } from '../core/matrix.js';
import { hypot, ROUNDOFF, SAFE_MIN, sign } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { sortWithColumns } from '../primitives/dense/permutations.js';
import { givens } from '../primitives/rotations/givens.js';
import { RotationLog } from '../primitives/rotations/log.js';
import { atUnitScale, isNegligible, unreducedBlocks } from './tridiagonal.js';

const MOST_SWEEPS_PER_VALUE = 30;
/** Sweeps on one value, after which entries are dropped that are small only beside the norm. */
const PATIENCE = 15;

type Rotate = (k: number, c: number, s: number) => void;

/** The eigenvalue of [a b; b c] that is nearer to c. */
function wilkinsonShift(a: number, b: number, c: number): number {
  const half = (a - c) / 2;
  return c - b * (b / (half + sign(half) * hypot(half, b)));
}

/** Rotates the 2×2 block at k, as a correction to the identity or to an exchange, so that small entries survive. */
function rotateBlock(d: Float64Array, e: Float64Array, k: number, c: number, s: number): void {
  const upper = d[k];
  const lower = d[k + 1];
  if (Math.abs(s) <= Math.abs(c)) {
    const mix = s * (lower - upper) + 2 * c * e[k];
    d[k] = upper + s * mix;
    d[k + 1] = lower - s * mix;
    e[k] = c * mix - e[k];
  } else {
    const mix = c * (upper - lower) + 2 * s * e[k];
    d[k] = lower + c * mix;
    d[k + 1] = upper - c * mix;
    e[k] -= s * mix;
  }
}

/** Chases a bulge from row `first` down to row `last`. */
function sweep(d: Float64Array, e: Float64Array, first: number, last: number, rotate: Rotate): void {
  let lead = d[first] - wilkinsonShift(d[last - 1], e[last - 1], d[last]);
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const { c, s, r } = givens(lead, bulge);
    rotate(k, c, s);
    if (k > first) e[k - 1] = r;
    rotateBlock(d, e, k, c, s);
    lead = e[k];
    if (k + 1 === last) return;
    bulge = s * e[k + 1];
    e[k + 1] *= c;
  }
}

/** Diagonalizes a matrix with a norm near 1, from the bottom up, or leaves in e what has not converged. */
function iterate(d: Float64Array, e: Float64Array, rotate: Rotate): void {
  let budget = MOST_SWEEPS_PER_VALUE * d.length;
  for (let last = d.length - 1; last > 0; last--) {
    for (let sweeps = 0; budget > 0; sweeps++, budget--) {
      // In a steeply graded matrix the bulge may underflow on its way, and the shift be lost with it.
      const floor = sweeps < PATIENCE ? Math.sqrt(SAFE_MIN) : ROUNDOFF;
      let first = last;
      while (first > 0 && !isNegligible(d, e, first - 1, floor)) first--;
      if (first > 0) e[first - 1] = 0;
      if (first === last) break;
      sweep(d, e, first, last, rotate);
    }
  }
}

/**
 * T = V·Λ·Vᵀ, where T has diagonal d and subdiagonal e. Then d gets Λ, rising, and z ← z·V. Returns the number of
 * entries of e that did not converge to zero.
 */
export function tridiagonalQr(ws: Workspace, d: Float64Array, e: Float64Array, z?: Matrix): number {
  ws.frame(() => {
    const log = new RotationLog(ws, z);
    for (const [first, last] of unreducedBlocks(d, e)) {
      const [blockD, blockE] = [d.subarray(first, last + 1), e.subarray(first, last)];
      // A graded matrix keeps its small values if the sweeps start at its large end.
      const upward = Math.abs(d[first]) < Math.abs(d[last]);
      const [start, step] = upward ? [last, -1] : [first, 1];
      const turn = () => upward && [blockD.reverse(), blockE.reverse()];
      const rotate: Rotate = (k, c, s) => log.rotate(start + step * k, start + step * (k + 1), c, s);
      turn();
      atUnitScale(blockD, blockE, () => iterate(blockD, blockE, rotate));
      turn();
    }
    log.flush();
  });
  const unconverged = e.reduce((count, entry) => count + Number(entry !== 0), 0);
  if (unconverged === 0) sortWithColumns(ws, d, 'rising', [z]);
  return unconverged;
}
