// The guarded solve for a band matrix, in the time and memory of its band.
import { band, Matrix, type Operand } from '../../core/matrix.js';
import { EPSILON } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { copy } from '../../kernels/index.js';
import { factorBandLu, inverseByBandLu } from '../band-lu.js';
import { panelScratch } from '../band-panels.js';
import { reciprocalCondition } from '../norm-estimate.js';
import { diagonalPatch } from '../patchwork.js';
import { REFINEMENT_VECTORS } from '../refine.js';
import { equilibrate, isEven, survey } from './scales.js';
import { hidesSingularity, solveChecked } from './solution.js';

/** Vectors by their offset, which counts upward from the main diagonal. */
export type Diagonals = ReadonlyMap<number, Operand>;

function bandwidths(diagonals: Diagonals): { below: number; above: number } {
  let [below, above] = [0, 0];
  for (const offset of diagonals.keys()) [below, above] = [Math.max(below, -offset), Math.max(above, offset)];
  return { below, above };
}

/** The entries of scratch that `solveBandGuarded` takes, for n equations and `sides` right-hand sides. */
export function bandScratch(diagonals: Diagonals, n: number, sides: number): number {
  const { below, above } = bandwidths(diagonals);
  return (2 * below + above + 1 + REFINEMENT_VECTORS + 2 + sides) * n + panelScratch(below);
}

/** b ← A⁻¹·b. Returns false if A is singular, exactly or to within rounding. */
export function solveBandGuarded(ws: Workspace, diagonals: Diagonals, b: Matrix): boolean {
  const { rows: n, width } = b;
  const { below, above } = bandwidths(diagonals);
  const [part, height] = [band(0 - below, above), 2 * below + above + 1];
  const { data, offset } = ws.vector(height * n);
  const a = new Matrix(data, offset + (below + above) * width, n, n, width, (height - 1) * width, width);
  for (const [k, diagonal] of diagonals) copy(diagonal, a.diagonal(k));
  const sizes = survey(ws, a, part);
  const scales = isEven(sizes) ? {} : equilibrate(a, part);
  const { norm } = scales.rows ? survey(ws, a, part) : sizes;
  const pivots = new Int32Array(n);
  if (factorBandLu(ws, a, below, above, pivots) > 0) return false;
  const matrix = Array.from(diagonals, ([k, diagonal]) => diagonalPatch(n, k, diagonal));
  const system = { matrix, scales, inverse: inverseByBandLu(a, below, above, pivots) };
  const rcond = reciprocalCondition(ws, n, norm, system.inverse);
  // The search for a better scaling does not fit in the band, so the error bound of the solution has the last word.
  return !hidesSingularity(ws, system, rcond) && solveChecked(ws, system, b, !(rcond >= EPSILON));
}
