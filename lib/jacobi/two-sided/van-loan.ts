// Van Loan's two-sided block Jacobi method, for a real square matrix. The blocks pair off as in a tournament, and
// Kogbetliantz sweeps work on each pivot only until its off-diagonal blocks have shrunk by the factor θ.
import type { Matrix } from '../../core/matrix.js';
import { hypot, ROUNDOFF } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { frobeniusNorm, identity } from '../../primitives/dense/entries.js';
import { type BlockPair, gatherPivot, multiplyPairs, partition, scatterPivot } from '../blocks.js';
import { roundRobin, rowCyclic } from '../orderings.js';
import { isNegligible, runSweeps } from '../sweeps.js';
import { type Diagonalizer, kogbetliantz } from './kogbetliantz.js';

/** What a pivot's entries are measured against: the norm of the matrix, as Van Loan has it, or their own diagonal. */
export type Threshold = 'absolute' | 'relative';

/** The norm of the two blocks that couple a pair. */
function coupling(a: Matrix, [p, q]: BlockPair): number {
  const [above, below] = [a, a.t].map((side) => frobeniusNorm(side.block(p.from, q.from, p.count, q.count)));
  return hypot(above, below);
}

function isNearlyDiagonal(pivot: Matrix): boolean {
  for (let j = 0; j < pivot.cols; j++) {
    for (let i = 0; i < pivot.rows; i++) {
      if (i !== j && !isNegligible(pivot.get(i, j), pivot.get(i, i), pivot.get(j, j))) return false;
    }
  }
  return true;
}

/** Works on the pivots of disjoint pairs, to the end if θ is 0. Returns whether all got that far. */
function step(ws: Workspace, a: Matrix, pairs: BlockPair[], theta: number, u?: Matrix, v?: Matrix): boolean {
  const pivots = pairs.map((pair) => gatherPivot(ws, a, pair));
  const [left, right] = [0, 1].map(() => pivots.map(({ rows }) => identity(ws, rows)));
  const outcomes = pairs.map(([p, q], k) => {
    const halves: BlockPair = [
      { from: 0, count: p.count },
      { from: p.count, count: q.count },
    ];
    const goal = theta * coupling(pivots[k], halves);
    return kogbetliantz(rowCyclic, () => coupling(pivots[k], halves) < goal)(ws, pivots[k], left[k], right[k]);
  });
  for (const target of [a.t, u]) if (target) multiplyPairs(ws, target, pairs, left);
  for (const target of [a, v]) if (target) multiplyPairs(ws, target, pairs, right);
  // The products leave rounding noise where the pivots have none.
  pairs.forEach((pair, k) => scatterPivot(pivots[k], a, pair));
  return outcomes.every(({ info }) => info === 0);
}

/** The method with blocks of at most `size` rows. */
export function vanLoan(size: number, theta: number, threshold: Threshold): Diagonalizer {
  return (ws, a, u, v) => {
    const blocks = partition(a.rows, size);
    const rounds = roundRobin(blocks.length).map((round) => round.map(([i, j]): BlockPair => [blocks[i], blocks[j]]));
    const tau = (ROUNDOFF * frobeniusNorm(a)) / blocks.length;
    const isDone = (pair: BlockPair) =>
      threshold === 'absolute' ? coupling(a, pair) <= tau : ws.frame(() => isNearlyDiagonal(gatherPivot(ws, a, pair)));
    const { sweeps, info } = runSweeps(() => {
      let rotated = false;
      for (const round of rounds) {
        const pairs = round.filter((pair) => !isDone(pair));
        ws.frame(() => step(ws, a, pairs, theta, u, v));
        rotated ||= pairs.length > 0;
      }
      return rotated;
    });
    // The absolute threshold leaves a matrix that is only block diagonal.
    const finished = threshold === 'relative' || ws.frame(() => step(ws, a, rounds[0], 0, u, v));
    return { sweeps, info: finished ? info : 1 };
  };
}
