// From a method that diagonalizes to an SVD: scaling, signs and order, and the reduction of any shape to a triangle.
import { crossover } from '../../core/crossovers.js';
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
import { pivotScratch } from './pivots.js';

/** Scales the rows of a, and the columns of u against them, so that the diagonal is real and not negative. */
function removePhases(a: Matrix, u?: Matrix): void {
  for (let i = 0; i < a.cols; i++) {
    const entry = a.at(i, i);
    scale(entry.phase.conj, a.row(i));
    if (u) scale(entry.phase, u.col(i));
    a.set(i, i, entry.abs);
  }
}

/** For a matrix that is not wide. */
function directSvd(ws: Workspace, a: Matrix, svd: Svd, diagonalize: Diagonalizer): Outcome {
  const [u, v] = [svd.u && identity(ws, a.rows), svd.v && identity(ws, a.cols)];
  removePhases(a, u);
  const outcome = diagonalize(ws, a, u, v);
  removePhases(a, u);
  for (let i = 0; i < a.cols; i++) svd.s[i] = a.get(i, i);
  sortWithColumns(ws, svd.s, 'falling', [u, v]);
  if (u && svd.u) copy(u.columns(0, svd.u.cols), svd.u);
  if (v && svd.v) copy(v, svd.v);
  return outcome;
}

/** The SVD of a, which is destroyed. Unless it is to be preconditioned, a must be fit for the method. */
export function twoSidedSvd(ws: Workspace, a: Matrix, svd: Svd, method: Diagonalizer, precondition: boolean): Outcome {
  if (!precondition && a.rows < a.cols) {
    return twoSidedSvd(ws, clone(ws, a.h), { s: svd.s, u: svd.v, v: svd.u }, method, false);
  }
  const factor = scaleSafely(a);
  const outcome = precondition
    ? preconditionedSvd(ws, a, svd, (l, inner) => directSvd(ws, clone(ws, l, LOWER), inner, method))
    : directSvd(ws, a, svd, method);
  svd.s.set(svd.s.map((value) => value / factor));
  return outcome;
}

/** Rows and columns in a block, at most, where the caller does not choose. */
const largestBlock = crossover(80, 2);

/**
 * The blocks along a side of order n: enough that a step has two pairs, and an even number of them. Fewer blocks take
 * fewer sweeps. The modulus ordering needs one block more than a tournament.
 */
export const tunedBlocks = (n: number): number => 4 * Math.max(1, Math.ceil(n / (4 * largestBlock())));

/** The entries of scratch that `twoSidedSvd` takes. `blocks` is 0 for a pointwise method. */
export function twoSidedScratch(m: number, n: number, blocks: number, precondition: boolean = true): number {
  const cols = Math.min(m, n);
  const rows = precondition ? cols : Math.max(m, n);
  const forFactors = (m < n ? 2 : 1) * m * n + rows * rows + 3 * cols * cols;
  if (blocks === 0 || cols === 0) return forFactors;
  const count = Math.min(blocks, cols);
  const [half, height] = [Math.ceil(cols / count), Math.ceil(cols / count) + Math.ceil((rows - cols) / count)];
  const forCsd = 2 * cols * half + 6 * half * half + csdScratch(2 * half, half, half, 1, 4, false);
  return forFactors + rows * rows + Math.ceil(count / 2) * pivotScratch(2 * height, 2 * half) + forCsd;
}
