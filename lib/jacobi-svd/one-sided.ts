// Hestenes's one-sided Jacobi method: rotations make the columns orthogonal, and so turn L into L·V = U·Σ.
import { LOWER, type Matrix, type Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { copyPart, identity } from '../dense/entries.js';
import { orthogonalityTolerance, type Outcome, runSweeps } from '../jacobi/sweeps.js';
import { copy } from '../kernels/index.js';
import { solveTriangular } from '../triangular/solve.js';
import { type Angles, Columns } from './columns.js';
import { scaledCondition } from './condition.js';
import { solveForVFrom } from './crossovers.js';
import { columnLengths, scaleColumns, sortFalling, spread, type Svd } from './factors.js';

export interface OneSidedOptions {
  /** The cosine at which two columns count as orthogonal. */
  readonly tolerance?: number;
  /** Whether V must be the product of the rotations. */
  readonly accumulate?: boolean;
  /** Does the first sweeps in some other way, on the columns and on V if that is given. */
  readonly start?: (x: Matrix, v?: Matrix) => Outcome;
}

/** Drmač: V = L⁻¹·U·Σ is as orthogonal as a product of rotations, if L is well conditioned once its rows are scaled. */
function canSolveForV(ws: Workspace, l: Operand): boolean {
  const n = l.rows;
  if (n < solveForVFrom() || spread(columnLengths(l.diagonal().t)) > 1e250) return false;
  return scaledCondition(ws, 'upper', l.t) <= Math.sqrt(n);
}

/** Whether the columns were orthogonal, or so nearly that what the sweep's rotations disturbed is below notice. */
function hasConverged({ cosine, sine }: Angles, n: number, tolerance: number): boolean {
  return cosine <= tolerance || (cosine <= Math.max(n, 16) * tolerance && n * cosine * sine <= tolerance);
}

/** The entries of scratch for order n, with the preconditioner's. */
export const oneSidedScratch = (n: number): number => 3 * n * n + 16 * n;

/** The SVD of the lower triangle of l, which is not singular. Returns the angles of the last sweep too. */
export function oneSidedSvd(ws: Workspace, l: Operand, svd: Svd, options: OneSidedOptions = {}): Outcome & Angles {
  const n = l.rows;
  const { tolerance = orthogonalityTolerance(n), accumulate, start } = options;
  const product = svd.v && (accumulate || !canSolveForV(ws, l)) ? identity(ws, n) : undefined;
  const columns = new Columns(ws, l, product);
  const u = columns.matrix;
  copyPart(l, u, LOWER);
  const earlier = ws.frame(() => start?.(u, product).sweeps ?? 0);
  let angles = { cosine: 0, sine: 0 };
  const { sweeps, info } = runSweeps(() => !hasConverged((angles = columns.sweep(tolerance)), n, tolerance));

  svd.s.set(columns.normalize());
  sortFalling(ws, { s: svd.s, u, v: product });
  if (svd.u) copy(u, svd.u);
  if (svd.v && !product) {
    scaleColumns(u, svd.s);
    solveTriangular('lower', l, u);
  }
  if (svd.v) copy(product ?? u, svd.v);
  return { sweeps: earlier + sweeps, info, ...angles };
}
