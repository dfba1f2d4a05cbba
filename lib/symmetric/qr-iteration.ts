// The eigenproblem of a real symmetric tridiagonal matrix, by implicit QR sweeps with Wilkinson's shift.
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { sortWithColumns } from '../primitives/dense/permutations.js';
import { givens } from '../primitives/rotations/givens.js';
import { RotationLog } from '../primitives/rotations/log.js';
import { rootFreeQr } from './root-free-qr.js';
import { type Iteration, iterateOnBlocks, wilkinsonShift } from './qr-sweeps.js';
import { countNonzero, isNegligible } from './tridiagonal.js';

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

/** Chases a bulge from row `first` down to row `last`. Row k belongs to the log's column `start + step·k`. */
function sweep(
  d: Float64Array,
  e: Float64Array,
  first: number,
  last: number,
  log: RotationLog,
  start: number,
  step: number,
): void {
  let lead = d[first] - wilkinsonShift(d[last - 1], e[last - 1], d[last]);
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const { c, s, r } = givens(lead, bulge);
    log.rotate(start + step * k, start + step * (k + 1), c, s);
    if (k > first) e[k - 1] = r;
    rotateBlock(d, e, k, c, s);
    lead = e[k];
    if (k + 1 === last) return;
    bulge = s * e[k + 1];
    e[k + 1] *= c;
  }
}

const recordingIn =
  (log: RotationLog): Iteration =>
  (d, e, budget, floor, start, step) => {
    for (let last = d.length - 1; last > 0 && budget > 0;) {
      let first = last;
      while (first > 0 && !isNegligible(d, e, first - 1, floor)) first--;
      if (first > 0) e[first - 1] = 0;
      if (first === last) last--;
      else if (budget-- > 0) sweep(d, e, first, last, log, start, step);
    }
    return budget > 0;
  };

/**
 * T = V·Λ·Vᵀ, where T has diagonal d and subdiagonal e. Then d gets Λ, ascending, and z ← z·V. Returns the number of
 * entries of e that did not converge to zero.
 */
export function tridiagonalQr(ws: Workspace, d: Float64Array, e: Float64Array, z?: Matrix): number {
  if (!z) return rootFreeQr(d, e);
  ws.frame(() => {
    const log = new RotationLog(ws, z);
    iterateOnBlocks(d, e, recordingIn(log));
    log.flush();
  });
  const unconverged = countNonzero(e);
  if (unconverged === 0) sortWithColumns(ws, d, 'rising', [z]);
  return unconverged;
}
