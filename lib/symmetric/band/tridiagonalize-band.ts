// The reduction of a Hermitian band matrix to real tridiagonal form by rotations, after Rutishauser and Schwarz. It
// stays within the band, and takes about 6n² operations for each diagonal.
import type { Matrix, Operand } from '../../core/matrix.js';
import { Complex } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { gemm, scale } from '../../kernels/index.js';
import { clone, maxAbs } from '../../primitives/dense/entries.js';
import { headroom, MODERATE, safeScale, scalePart } from '../../primitives/dense/scaling.js';
import { RotationLog } from '../../primitives/rotations/log.js';
import type { Reduced } from '../eigen.js';
import { GRADED_FROM } from '../pivoting.js';
import { reversed, WorkingBand } from './working-band.js';

/** A = Q·T·Qᴴ, where T has diagonal d and subdiagonal e. It destroys A, and q ← q·Q. */
export function tridiagonalizeBand(ws: Workspace, a: WorkingBand, d: Float64Array, e: Float64Array, q?: Matrix): void {
  const { lower, reach } = a;
  const n = lower.rows;
  ws.frame(() => {
    const log = new RotationLog(ws, q);
    for (let j = 0; j < n - 2; j++) {
      for (let i = Math.min(j + reach, n - 1); i > j + 1; i--) if (a.annihilate(i, j, log)) a.chase(i, log);
    }
    log.flush();
  });
  for (let k = 0; k < n; k++) d[k] = lower.get(k, k);
  for (let k = 0; k < n - 1; k++) e[k] = lower.width === 1 ? lower.get(k + 1, k) : lower.abs(k + 1, k);
  if (!q || lower.width === 1) return;
  // The phases of the subdiagonal go to Q.
  for (let k = 1, phase = new Complex(1); k < n; k++) {
    phase = phase.times(lower.at(k, k - 1).phase).phase;
    scale(phase, q.col(k));
  }
}

/** Whether the last rows are much larger than the first. */
function isRising(lower: Operand, reach: number): boolean {
  const head = (a: Operand) => Math.max(Math.abs(a.get(0, 0)), maxAbs(a.col(0, 1, Math.min(reach, a.rows - 1))));
  return lower.rows > 0 && head(reversed(lower)) > GRADED_FROM * head(lower);
}

/**
 * Reduces the Hermitian matrix with this lower band. A graded one is reduced from its large end, which keeps its small
 * values. Vectors need a q, which is multiplied by Q. Scratch: `bandScratch` and 2n, and a copy of real vectors.
 */
export function reduceBand(ws: Workspace, lower: Operand, reach: number, q?: Matrix): Reduced {
  const n = lower.rows;
  const rising = isRising(lower, reach);
  const [d, e] = [ws.reals(n), ws.reals(Math.max(0, n - 1))];
  const factor = ws.frame(() => {
    const a = new WorkingBand(ws, rising ? reversed(lower) : lower, reach);
    const factor = safeScale(maxAbs(a.lower, a.part), MODERATE, headroom(lower));
    scalePart(factor, a.lower, a.part);
    tridiagonalizeBand(ws, a, d, e, rising ? q?.flipCols : q);
    return factor;
  });
  if (rising) for (const diagonal of [d, e]) diagonal.reverse();
  const restore = (z: Matrix, vectors: Matrix) =>
    ws.frame(() => gemm(1, q!.asReal, z === vectors ? clone(ws, z) : z, 0, vectors.asReal));
  return { d, e, factor, restore };
}
