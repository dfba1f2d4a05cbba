// Hestenes's one-sided Jacobi method: rotations make the columns orthogonal, and so turn L into L·V = U·Σ.
import { LOWER, type Matrix, type Operand } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { columnLengths, spread } from '../../primitives/dense/columns.js';
import { clone, copyPart, identity } from '../../primitives/dense/entries.js';
import { sortWithColumns } from '../../primitives/dense/permutations.js';
import { orthogonalityTolerance, type Outcome, runSweeps } from '../sweeps.js';
import { copy } from '../../kernels/index.js';
import { completeBasis } from '../../qr/basis.js';
import { type Angles, Columns } from './rotated-columns.js';
import type { Svd } from './factors.js';
import { preconditionedSvd } from './preconditioner.js';

export interface OneSidedOptions {
  /** The cosine at which two columns count as orthogonal. */
  readonly tolerance?: number;
  /** Whether V must be the product of the rotations. */
  readonly accumulate?: boolean;
  /** Does the first sweeps in some other way. */
  readonly start?: (columns: Columns) => Outcome;
}

/** The cosine from which convergence is quadratic. */
const CLOSE = 1e-5;

/** Whether the columns were orthogonal, or so nearly that what the sweep's rotations disturbed is below notice. */
function hasConverged({ cosine, sine }: Angles, n: number, tolerance: number): boolean {
  return cosine <= tolerance || n * cosine * Math.max(cosine, sine) <= tolerance;
}

/** The SVD of the lower triangle of l. Returns the angles of the last sweep too. */
export function oneSidedSvd(ws: Workspace, l: Operand, svd: Svd, options: OneSidedOptions = {}): Outcome & Angles {
  const n = l.rows;
  const { tolerance = orthogonalityTolerance(n), start } = options;
  const v = svd.v && identity(ws, n);
  const columns = new Columns(ws, l, v);
  const u = columns.matrix;
  copyPart(l, u, LOWER);
  const earlier = ws.frame(() => start?.(columns).sweeps ?? 0);
  let angles = { cosine: 1, sine: 1 };
  const { sweeps, info } = runSweeps(() => {
    if (angles.cosine > CLOSE) columns.rotateNeighbours(tolerance);
    angles = columns.rotate([[columns.all, columns.all]], tolerance);
    return !hasConverged(angles, n, tolerance);
  });

  svd.s.set(columns.normalize());
  sortWithColumns(ws, svd.s, 'falling', [u, v]);
  // A column that underflowed has lost its direction.
  if (svd.s.includes(0)) completeBasis(ws, u, svd.s.indexOf(0));
  if (svd.u) copy(u, svd.u);
  if (v && svd.v) copy(v, svd.v);
  return { sweeps: earlier + sweeps, info, ...angles };
}

/** Whether the columns are so far apart in length that, as rows, the short ones would vanish from a reflector. */
const underflowsReflectors = (a: Operand): boolean => spread(columnLengths(a).filter((length) => length > 0)) > 1e290;

/** The SVD of a safely scaled matrix of any shape, which is destroyed. */
export function jacobiSvd(ws: Workspace, a: Matrix, svd: Svd, options: OneSidedOptions = {}): Outcome & Angles {
  const solve = (l: Operand, inner: Svd) => oneSidedSvd(ws, l, inner, options);
  const turn = a.rows === a.cols && underflowsReflectors(a.t) && !underflowsReflectors(a);
  const [matrix, factors] = turn ? [clone(ws, a.h), { s: svd.s, u: svd.v, v: svd.u }] : [a, svd];
  return preconditionedSvd(ws, matrix, factors, solve, { maySolveForV: !options.accumulate && !turn });
}

/** The entries of scratch that `jacobiSvd` takes. */
export function jacobiScratch(m: number, n: number): number {
  const order = Math.min(m, n);
  return (m < n ? 2 : 1) * m * n + 3 * order * order + 16 * order;
}
