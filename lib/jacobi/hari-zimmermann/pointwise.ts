// The pointwise sweep of the one-sided Hari–Zimmermann method, on a pair (F, G) in which G has unit columns.
import type { Matrix } from '../../core/matrix.js';
import type { Complex } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { axpy, dot, norm, scale } from '../../kernels/index.js';
import { Columns } from './gram-columns.js';
import { hariZimmermannStep, ZERO } from '../hermitian/steps.js';
import { type Departure, sweepPairs } from '../hermitian/convergence.js';

/** Without G the method is one-sided Jacobi, for the SVD of F. Z gathers the transformations. */
export interface Factors {
  readonly f: Matrix;
  readonly g?: Matrix;
  readonly z?: Matrix;
}

export const matricesOf = ({ f, g, z }: Factors): Matrix[] => [f, g, z].filter((matrix) => matrix !== undefined);

/** Beyond this cosine a step has large entries, and cancels too much to be applied in one piece. */
const NEARLY_PARALLEL = 0.97;

/** Scales column j of all the factors so that G's has norm 1. */
export function normalizeColumn(factors: Factors, j: number): void {
  const factor = factors.g ? 1 / norm(factors.g.col(j)) : 1;
  for (const matrix of matricesOf(factors)) scale(factor, matrix.col(j));
}

/** Makes two columns of G orthogonal, by a change of the one that is larger in F. This is stable at any angle. */
function shear(columns: Columns, factors: Factors, i: number, j: number, cosine: Complex): void {
  if (columns.norms[i] > columns.norms[j]) return shear(columns, factors, j, i, cosine.conj);
  for (const matrix of matricesOf(factors)) axpy(cosine.scaled(-1), matrix.col(i), matrix.col(j));
  normalizeColumn(factors, j);
  columns.measure(j);
}

function orthogonalizePair(columns: Columns, factors: Factors, i: number, j: number, tolerance: number): Departure {
  const { g } = factors;
  let cosine = g ? dot(g.col(i), g.col(j)) : ZERO;
  const found = Math.min(1, cosine.abs);
  if (g && found > (columns.areFarApart(i, j) ? tolerance : NEARLY_PARALLEL)) {
    shear(columns, factors, i, j, cosine);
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

export function sweepPointwise(ws: Workspace, factors: Factors, tolerance: number): Departure {
  const columns = new Columns(ws, factors.f, [factors.g, factors.z]);
  return sweepPairs(factors.f.cols, 'de-rijk', columns.pivoting(), (i, j) =>
    orthogonalizePair(columns, factors, i, j, tolerance),
  );
}
