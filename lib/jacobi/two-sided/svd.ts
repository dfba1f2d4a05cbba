// From a method that diagonalizes to an SVD: scaling, signs and order, and the reduction of any shape to a triangle.
import { LOWER, type Matrix } from '../../core/matrix.js';
import type { Workspace } from '../../core/workspace.js';
import { csdScratch } from '../../csd/complete.js';
import { clone, identity } from '../../primitives/dense/entries.js';
import { sortWithColumns } from '../../primitives/dense/permutations.js';
import { scaleSafely } from '../../primitives/dense/scaling.js';
import type { Outcome } from '../sweeps.js';
import type { Svd } from '../one-sided/factors.js';
import { preconditionedSvd } from '../one-sided/preconditioner.js';
import { copy, scale } from '../../kernels/index.js';
import type { Diagonalizer } from './kogbetliantz.js';

/** Scales the rows of a, and the columns of u against them, so that the diagonal is real and not negative. */
function removePhases(a: Matrix, u?: Matrix): void {
  for (let i = 0; i < a.rows; i++) {
    const entry = a.at(i, i);
    scale(entry.phase.conj, a.row(i));
    if (u) scale(entry.phase, u.col(i));
    a.set(i, i, entry.abs);
  }
}

function squareSvd(ws: Workspace, a: Matrix, svd: Svd, diagonalize: Diagonalizer): Outcome {
  const [u, v] = [svd.u && identity(ws, a.rows), svd.v && identity(ws, a.rows)];
  removePhases(a, u);
  const outcome = diagonalize(ws, a, u, v);
  removePhases(a, u);
  for (let i = 0; i < a.rows; i++) svd.s[i] = a.get(i, i);
  sortWithColumns(ws, svd.s, 'falling', [u, v]);
  if (u && svd.u) copy(u, svd.u);
  if (v && svd.v) copy(v, svd.v);
  return outcome;
}

/** The SVD of a, which is destroyed. Unless it is to be preconditioned, a is square and fit for the method. */
export function twoSidedSvd(ws: Workspace, a: Matrix, svd: Svd, method: Diagonalizer, precondition: boolean): Outcome {
  const factor = scaleSafely(a);
  const outcome = precondition
    ? preconditionedSvd(ws, a, svd, (l, inner) => squareSvd(ws, clone(ws, l, LOWER), inner, method))
    : squareSvd(ws, a, svd, method);
  svd.s.set(svd.s.map((value) => value / factor));
  return outcome;
}

/** The entries of scratch that `twoSidedSvd` takes. `block` is 0 for a pointwise method. */
export function twoSidedScratch(m: number, n: number, block: number): number {
  const order = Math.min(m, n);
  const half = Math.min(block, order);
  const forBlocks = order * (order + 8 * half) + 8 * half * half + csdScratch(2 * half, half, half, 1, 4, false);
  return (m < n ? 2 : 1) * m * n + 4 * order * order + (block > 0 ? forBlocks : 0);
}
