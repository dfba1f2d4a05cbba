// Chosen eigenpairs of a symmetric tridiagonal matrix. Both MRRR and inverse iteration can fail on tight clusters, so
// the vectors are checked, for O(n) operations each, and what fails is found again in a safer way.
import type { Matrix } from '../../core/matrix.js';
import { EPSILON, sign } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { setIdentity, setZero } from '../../primitives/dense/entries.js';
import { range, sortWithColumns } from '../../primitives/dense/permutations.js';
import { copy, gemm, norm, scale } from '../../kernels/index.js';
import { divideTridiagonal } from '../tridiagonal-divide.js';
import { bisectFromGuesses, type Share } from './bisection.js';
import { inverseIteration, residualOf } from './inverse-iteration.js';
import { mrrr } from './mrrr.js';
import { noise } from './noise.js';
import { type Block, normOf } from './sturm.js';

export type SubsetMethod = 'mrrr' | 'inverse iteration';

/** The columns that are not orthogonal to the others. They show in Zᵀ·Z·g − g, for a random g, as in Freivalds's test. */
function overlapping(ws: Workspace, z: Matrix): number[] {
  return ws.frame(() => {
    const [g, image, random] = [ws.matrix(z.cols, 1, 1), ws.matrix(z.rows, 1, 1), noise(z.cols)];
    for (let j = 0, x = random(); j < z.cols; j++, x = random()) g.set(j, 0, (sign(x) + x) / 1.5);
    gemm(1, z, g, 0, image);
    gemm(1, z.t, image, -1, g);
    return range(z.cols).filter((j) => !(Math.abs(g.get(j)) <= (4 + 2 * z.rows) * EPSILON));
  });
}

/** Takes a slight overlap with the other columns out of column j. That leaves its residual as small as theirs. */
function straighten(ws: Workspace, z: Matrix, j: number): boolean {
  return ws.frame(() => {
    const [overlaps, excess] = [ws.matrix(z.cols, 1, 1), ws.matrix(z.rows, 1, 1)];
    gemm(1, z.t, z.col(j), 0, overlaps);
    overlaps.set(j, 0, 0);
    if (!(norm(overlaps) < 1e-3)) return false;
    copy(z.col(j), excess);
    gemm(-1, z, overlaps, 1, excess);
    scale(1 / norm(excess), excess);
    copy(excess, z.col(j));
    return true;
  });
}

/** Whether z has orthonormal eigenvectors, if need be after small corrections. */
function holds(ws: Workspace, block: Block, values: Float64Array, z: Matrix): boolean {
  let suspects = overlapping(ws, z);
  for (let round = 0; round < 2 && suspects.length > 0; round++) {
    if (!suspects.every((j) => straighten(ws, z, j))) return false;
    suspects = overlapping(ws, z);
  }
  const limit = Math.min(4 + 2 * z.rows, 32 + 4 * Math.sqrt(z.rows)) * EPSILON * normOf(block);
  return suspects.length === 0 && values.every((value, j) => residualOf(block, value, z.col(j))[0] <= limit);
}

/** The last resort finds all the vectors of the block. Its memory is not set aside beforehand. */
function byDivideAndConquer(ws: Workspace, { block, rank, count }: Share, z: Matrix): boolean {
  return ws.frame(() => {
    const all = ws.matrix(z.rows, z.rows, 1);
    setIdentity(all);
    const info = divideTridiagonal(ws, block.d.slice(), block.e.slice(), all);
    copy(all.columns(rank, count), z);
    return info === 0;
  });
}

function findVectors(ws: Workspace, method: SubsetMethod, share: Share, values: Float64Array, z: Matrix): boolean {
  const { block } = share;
  if (z.rows === 1) return (setIdentity(z), true);
  if (method === 'mrrr' && mrrr(share, values, z) && holds(ws, block, values, z)) return true;
  if (inverseIteration(ws, block, values, z).length === 0 && holds(ws, block, values, z)) return true;
  return byDivideAndConquer(ws, share, z);
}

/**
 * Writes the values of some shares to `values`, ascending, and their orthonormal vectors to the dense real columns of z.
 * Both have just the room for them. Returns the columns, if any, for which every method failed.
 */
export function tridiagonalEigenpairs(
  ws: Workspace,
  method: SubsetMethod,
  shares: readonly Share[],
  values: Float64Array,
  z?: Matrix,
): number[] {
  if (z) setZero(z);
  const lost = new Set<number>();
  let first = 0;
  for (const share of shares) {
    const { block, count } = share;
    const own = bisectFromGuesses(share);
    const found = !z || findVectors(ws, method, share, own, z.block(block.start, first, block.d.length, count));
    for (const value of own) {
      values[first] = value / block.factor;
      if (!found) lost.add(values[first]);
      first++;
    }
  }
  if (shares.length > 1) sortWithColumns(ws, values, 'rising', [z]);
  return lost.size === 0 ? [] : range(values.length).filter((j) => lost.has(values[j]));
}

/**
 * Writes vectors for some of a block's values, which ascend and are in the scale of the whole matrix, to the dense real
 * columns of z. The largest entry of each is positive. Returns the columns that did not converge.
 */
export function vectorsForValues(ws: Workspace, block: Block, values: Float64Array, z: Matrix): number[] {
  const scaled = values.map((value) => value * block.factor);
  const failed = inverseIteration(ws, block, scaled, z);
  for (let j = 0; j < z.cols; j++) {
    let largest = 0;
    for (let i = 0; i < z.rows; i++) if (z.abs(i, j) > Math.abs(largest)) largest = z.get(i, j);
    if (largest < 0) scale(-1, z.col(j));
  }
  return failed;
}
