// Cuppen's divide and conquer for a real symmetric tridiagonal matrix, with Dongarra and Sorensen's deflation and Gu
// and Eisenstat's eigenvectors.
import { tridiagonalLeaf } from '../core/crossovers.js';
import type { Matrix } from '../core/matrix.js';
import { EPSILON, sign } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { sortedOrder, sortWithColumns } from '../primitives/dense/permutations.js';
import { MergingFactor } from '../primitives/divide/merge.js';
import { solveSecular } from '../primitives/divide/secular.js';
import { givens } from '../primitives/rotations/givens.js';
import { tridiagonalQr } from './qr-iteration.js';
import { bisectFromGuesses } from './subsets/bisection.js';
import { blockOf } from './subsets/sturm.js';
import { atScale, rowSize, unreducedBlocks } from './tridiagonal.js';

/** The largest entry that deflation may drop from a matrix of unit scale. */
const TOLERANCE = 2 * EPSILON;

/** Gets each trailing block of the vectors before it is merged, and may mix its rows after the first. */
type OnCorner = (corner: Matrix) => void;

/** The matrix diag(d) + ρ·z·zᵀ, with ρ ≥ 0, in the basis of a factor's columns. */
interface RankOneUpdate {
  readonly d: Float64Array;
  readonly rho: number;
  readonly z: Float64Array;
  readonly factor: MergingFactor;
}

/** Finds the columns that are eigenvectors already, or are after a rotation. The others are kept, by rising d. */
function deflate({ d, rho, z, factor }: RankOneUpdate): { kept: number[]; deflated: number[] } {
  const kept: number[] = [];
  const deflated: number[] = [];
  for (const j of sortedOrder(d, 'rising')) {
    if (rho * Math.abs(z[j]) <= TOLERANCE) {
      deflated.push(j);
      continue;
    }
    const previous = kept.at(-1);
    if (previous !== undefined) {
      const { c, s, r } = givens(z[j], z[previous]);
      const gap = d[j] - d[previous];
      if (Math.abs(c * s * gap) <= TOLERANCE) {
        factor.rotate(j, previous, c, s);
        z[j] = r;
        d[j] -= s * s * gap;
        d[previous] += s * s * gap;
        deflated.push(kept.pop()!);
      }
    }
    kept.push(j);
  }
  return { kept, deflated };
}

/** Overwrites d and the factor with the eigenpairs, unsorted. Returns whether it succeeded. */
function merge(ws: Workspace, update: RankOneUpdate): boolean {
  const { d, rho, z, factor } = update;
  const { kept, deflated } = deflate(update);
  if (kept.length === 0) return true;
  const poles = kept.map((j) => d[j]);
  const roots = solveSecular(ws, {
    constant: 1 / rho,
    z: kept.map((j) => z[j]),
    poles: { form: 'plain', points: poles },
  });
  if (!roots) return false;
  const terms = kept.map((column, pole) => ({ column, pole, numerator: roots.z[pole] }));
  factor.merge(ws, terms, roots.distances, deflated);
  d.set(
    deflated.map((j) => d[j]),
    kept.length,
  );
  for (let j = 0; j < kept.length; j++) d[j] = poles[roots.pole[j]] + roots.offset[j];
  return true;
}

/** Tears the matrix into two halves and a term of rank one, and solves it. Returns whether that succeeded. */
function solve(ws: Workspace, d: Float64Array, e: Float64Array, v: Matrix, onCorner?: OnCorner): boolean {
  if (d.length <= tridiagonalLeaf()) return tridiagonalQr(ws, d, e, v) === 0;
  return atScale(1, d, e, () => {
    const cut = d.length >> 1;
    const link = e[cut - 1];
    const rho = Math.abs(link);
    d[cut - 1] -= rho;
    d[cut] -= rho;
    if (!solve(ws, d.subarray(0, cut), e.subarray(0, cut - 1), v.block(0, 0, cut, cut))) return false;
    if (!solve(ws, d.subarray(cut), e.subarray(cut), v.block(cut, cut), onCorner)) return false;
    onCorner?.(v.block(cut, cut));
    const z = d.map((_, j) => (j < cut ? v.get(cut - 1, j) : sign(link) * v.get(cut, j)));
    return ws.frame(() => merge(ws, { d, rho, z, factor: new MergingFactor(v, cut) }));
  });
}

/** The doubles that `divideTridiagonal` takes at order n, given a v. */
export const tridiagonalDivideScratch = (n: number): number => 3 * n * n;

/** Whether some row is so small that an error of ε times the norm would cost its values three digits. */
function hasSmallRows(d: Float64Array, e: Float64Array): boolean {
  let [least, most] = [Infinity, 0];
  for (let i = 0; i < d.length; i++) {
    least = Math.min(least, rowSize(d, e, i));
    most = Math.max(most, rowSize(d, e, i));
  }
  return most > 1000 * least;
}

/** A merge is accurate only beside the norm, so a graded block takes its values from bisection, for O(n²) more. */
function solveBlock(ws: Workspace, d: Float64Array, e: Float64Array, v: Matrix, onCorner?: OnCorner): boolean {
  if (d.length <= tridiagonalLeaf() || !hasSmallRows(d, e)) return solve(ws, d, e, v, onCorner);
  const block = blockOf(d, e, 0, d.length);
  const values = bisectFromGuesses({ block, rank: 0, count: d.length });
  if (!solve(ws, d, e, v, onCorner)) return false;
  sortedOrder(d, 'rising').forEach((j, rank) => (d[j] = values[rank] / block.factor));
  return true;
}

/**
 * T = V·Λ·Vᵀ, where T has diagonal d and subdiagonal e. Then d gets Λ, ascending, and v, which starts as I, gets V. Values
 * alone come faster by QR iteration. Returns 0, or (n + 1)·i + j if it failed on rows i to j, counted from 1.
 */
export function divideTridiagonal(
  ws: Workspace,
  d: Float64Array,
  e: Float64Array,
  v?: Matrix,
  onCorner?: OnCorner,
): number {
  if (!v) return tridiagonalQr(ws, d, e);
  if (d.length <= tridiagonalLeaf()) return tridiagonalQr(ws, d, e, v) === 0 ? 0 : 2 * d.length + 1;
  for (const [first, last] of unreducedBlocks(d, e)) {
    const order = last - first + 1;
    const solved = solveBlock(
      ws,
      d.subarray(first, last + 1),
      e.subarray(first, last),
      v.block(first, first, order, order),
      last === d.length - 1 ? onCorner : undefined,
    );
    if (!solved) return (d.length + 1) * (first + 1) + last + 1;
  }
  sortWithColumns(ws, d, 'rising', [v]);
  return 0;
}
