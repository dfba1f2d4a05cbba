// The SVD of a bidiagonal matrix, to high relative accuracy.
import { recordedSweeps } from '../core/crossovers.js';
import type { Matrix } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { sortWithColumns } from '../primitives/dense/permutations.js';
import { COMFORTABLE, safeScale } from '../primitives/dense/scaling.js';
import { scale } from '../kernels/index.js';
import { RotationLog } from '../primitives/rotations/log.js';
import { type Bidiagonal, fromChain, largestEntry, toChain } from './chain.js';
import { dqds } from './dqds.js';
import { iterateQr } from './qr-iteration.js';

/** Makes the values non-negative and puts them in falling order, with their vectors. */
export function sortValues(ws: Workspace, d: Float64Array, left: Matrix[], right: Matrix[]): void {
  for (let j = 0; j < d.length; j++) {
    if (d[j] < 0) for (const factor of right) scale(-1, factor.col(j));
    d[j] = Math.abs(d[j]);
  }
  sortWithColumns(ws, d, 'falling', [...left, ...right]);
}

/** The doubles that `bidiagonalSvd` takes at order n. */
export const bidiagonalScratch = (n: number): number => (6 + 6 * Math.min(n, recordedSweeps())) * n;

/**
 * B = U·Σ·Vᵀ. Overwrites d with Σ, falling, and multiplies each matrix in `left` by U and each in `right` by V; they
 * should have dense columns. With none, the values come from dqds where it can find them, and else by QR iteration.
 * Returns how many entries of e did not reach zero, in which case d and e hold UᵀBV.
 */
export function bidiagonalSvd(ws: Workspace, b: Bidiagonal, left: Matrix[] = [], right: Matrix[] = []): number {
  const { d, e } = b;
  if (b.lower) return bidiagonalSvd(ws, { d, e }, right, left);
  if (d.length === 0 || (left.length + right.length === 0 && dqds(ws, b))) return 0;
  return ws.frame(() => {
    const factor = safeScale(largestEntry(b), COMFORTABLE, 8);
    const chain = toChain(ws, b, factor);
    const [leftLog, rightLog] = [new RotationLog(ws, ...left), new RotationLog(ws, ...right)];
    iterateQr(chain, leftLog, rightLog);
    leftLog.flush();
    rightLog.flush();
    fromChain(chain, b, factor);
    const unconverged = e.reduce((count, entry) => count + Number(entry !== 0), 0);
    if (unconverged === 0) sortValues(ws, d, left, right);
    return unconverged;
  });
}
