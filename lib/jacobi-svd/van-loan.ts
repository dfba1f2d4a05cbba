// Van Loan's two-sided block Jacobi method, for a real square matrix. The blocks pair off as in a tournament, and
// Kogbetliantz sweeps work on each pivot only until its off-diagonal blocks have shrunk by the factor θ.
import type { Matrix } from '../core/matrix.js';
import { hypot, ROUNDOFF } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { identity } from '../dense/entries.js';
import { type BlockPair, gatherPivot, multiplyPairs, partition, scatterPivot } from '../jacobi/blocks.js';
import { roundRobin, rowCyclic } from '../jacobi/orderings.js';
import { runSweeps } from '../jacobi/sweeps.js';
import { columnLengths } from './factors.js';
import { type Diagonalizer, kogbetliantz } from './two-sided.js';

const frobenius = (a: Matrix): number => columnLengths(a).reduce(hypot, 0);

/** The norm of the two blocks that couple a pair. */
function coupling(a: Matrix, [p, q]: BlockPair): number {
  return hypot(frobenius(a.block(p.from, q.from, p.count, q.count)), frobenius(a.block(q.from, p.from, q.count, p.count)));
}

/** Works on the pivots of disjoint pairs, to the end if θ is 0. Returns whether any reached its cap. */
function step(ws: Workspace, a: Matrix, pairs: BlockPair[], theta: number, u?: Matrix, v?: Matrix): boolean {
  const pivots = pairs.map((pair) => gatherPivot(ws, a, pair));
  const [left, right] = [0, 1].map(() => pivots.map(({ rows }) => identity(ws, rows)));
  const outcomes = pairs.map(([p, q], k) => {
    const halves = [{ from: 0, count: p.count }, { from: p.count, count: q.count }] as const;
    const goal = theta * coupling(pivots[k], halves);
    return kogbetliantz(rowCyclic, () => coupling(pivots[k], halves) < goal)(ws, pivots[k], left[k], right[k]);
  });
  for (const target of [a.t, u]) if (target) multiplyPairs(ws, target, pairs, left);
  for (const target of [a, v]) if (target) multiplyPairs(ws, target, pairs, right);
  // The products leave rounding noise where the pivots have none.
  pairs.forEach((pair, k) => scatterPivot(pivots[k], a, pair));
  return outcomes.some(({ info }) => info > 0);
}

export function vanLoan(size: number, theta: number): Diagonalizer {
  return (ws, a, u, v) => {
    const blocks = partition(a.rows, size);
    const rounds = roundRobin(blocks.length).map((round) => round.map(([i, j]): BlockPair => [blocks[i], blocks[j]]));
    const threshold = (ROUNDOFF * frobenius(a)) / blocks.length;
    const { sweeps, info } = runSweeps(() => {
      let rotated = false;
      for (const round of rounds) {
        const pairs = round.filter((pair) => coupling(a, pair) > threshold);
        ws.frame(() => step(ws, a, pairs, theta, u, v));
        rotated ||= pairs.length > 0;
      }
      return rotated;
    });
    // What is left is block diagonal.
    const failed = ws.frame(() => step(ws, a, rounds[0], 0, u, v));
    return { sweeps, info: failed ? 1 : info };
  };
}
