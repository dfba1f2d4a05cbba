// The pointwise sweep of the one-sided Hari–Zimmermann method, on a pair (F, G) in which G has unit columns.
import type { Matrix } from '../../core/matrix.js';
import type { Complex } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { axpy, dot, norm, scale } from '../../kernels/index.js';
import { Columns } from './gram-columns.js';
import { hariZimmermannStep } from '../hermitian/steps.js';
import { type Departure, sweepPairs } from '../hermitian/convergence.js';

/** Beyond this cosine a step has large entries, and cancels too much to be applied in one piece. */
const NEARLY_PARALLEL = 0.97;

/** Scales column j of both matrices so that G's has norm 1. */
export function normalizeColumn(f: Matrix, g: Matrix, j: number): void {
  const factor = 1 / norm(g.col(j));
  scale(factor, f.col(j));
  scale(factor, g.col(j));
}

/** Makes two columns of G orthogonal, by a change of the one that is larger in F. This is stable at any angle. */
function shear(columns: Columns, g: Matrix, i: number, j: number, cosine: Complex): void {
  const { f, norms } = columns;
  if (norms[i] > norms[j]) return shear(columns, g, j, i, cosine.conj);
  for (const matrix of [f, g]) axpy(cosine.scaled(-1), matrix.col(i), matrix.col(j));
  normalizeColumn(f, g, j);
  columns.measure(j);
}

function orthogonalizePair(columns: Columns, g: Matrix, i: number, j: number, tolerance: number): Departure {
  let cosine = dot(g.col(i), g.col(j));
  const found = Math.min(1, cosine.abs);
  if (found > (columns.areFarApart(i, j) ? tolerance : NEARLY_PARALLEL)) {
    shear(columns, g, i, j, cosine);
    cosine = dot(g.col(i), g.col(j));
  }
  const off = columns.cosine(i, j);
  const departure = Math.max(found, Math.min(1, off.abs));
  if (departure <= tolerance) return departure;
  if (!(cosine.abs < 1)) return Infinity;
  if (columns.areFarApart(i, j)) columns.project(i, j, off);
  else columns.apply(hariZimmermannStep(columns.pivot(i, j, off), cosine, tolerance), i, j);
  return departure;
}

export function sweepPointwise(ws: Workspace, f: Matrix, g: Matrix, tolerance: number): Departure {
  const columns = new Columns(ws, f, [g]);
  return sweepPairs(f.cols, 'de-rijk', columns.pivoting(), (i, j) => orthogonalizePair(columns, g, i, j, tolerance));
}
