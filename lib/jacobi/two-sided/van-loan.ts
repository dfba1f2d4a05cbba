// Van Loan's two-sided block Jacobi method, for a real matrix. The blocks pair off as in a tournament, and work on
// each pivot goes on only until its off-diagonal blocks have shrunk by the factor θ.
import type { Matrix } from '../../core/matrix.js';
import { hypot, ROUNDOFF } from '../../core/scalars.js';
import { frobeniusNorm } from '../../primitives/dense/entries.js';
import { type Block, cutInto, gatherPivot, type Group } from '../blocks.js';
import { inOneProcess, sweepBlocks } from '../exchange.js';
import { roundRobin } from '../orderings.js';
import { runSweeps } from '../sweeps.js';
import type { Diagonalizer } from './kogbetliantz.js';
import { applyPivots, isNearlyDiagonal, type PivotMethod, pivotOf, solvePivots } from './pivots.js';

export interface VanLoanOptions {
  /** The blocks along each side. Their number may be odd. */
  readonly blocks: number;
  readonly theta: number;
  /** What a pivot's entries are measured against: the norm of the matrix, as Van Loan has it, or their own diagonal. */
  readonly threshold: 'absolute' | 'relative';
  readonly pivots: PivotMethod;
}

/** The norm of the entries in some rows and in the columns of a block. */
const normIn = (a: Matrix, rows: Group, cols: Block): number =>
  rows.reduce((sum, { from, count }) => hypot(sum, frobeniusNorm(a.block(from, cols.from, count, cols.count))), 0);

/**
 * With the absolute threshold and Golub and Reinsch's method, the matrix may be tall. Each block then has a share of
 * the last rows too. They stand last in a pivot, whose SVD leaves them zero: that is Van Loan's interchange of rows.
 */
export function vanLoan({ blocks: count, theta, threshold, pivots: method }: VanLoanOptions): Diagonalizer {
  return (ws, a, u, v) => {
    const blocks = cutInto(a.cols, Math.min(count, a.cols));
    const shares = cutInto(a.rows - a.cols, blocks.length).map(({ from, count }) => ({ from: a.cols + from, count }));
    const rowsOf = (cols: Group): Group => [...cols, ...cols.map((block) => shares[blocks.indexOf(block)])];
    const tau = (ROUNDOFF * frobeniusNorm(a)) / blocks.length;
    const coupling = ([p, q]: Group) => hypot(normIn(a, rowsOf([p]), q), normIn(a, rowsOf([q]), p));

    /** Works on the pivots of disjoint groups. Returns whether all reached their goals. */
    const solve = (groups: readonly Group[], goalOf: (group: Group) => number): boolean =>
      ws.frame(() => {
        const pivots = groups.map((cols) =>
          pivotOf(ws, gatherPivot(ws, a, cols, rowsOf(cols)), cols, rowsOf(cols), goalOf(cols)),
        );
        const solved = solvePivots(ws, pivots, method);
        applyPivots(ws, { a, u, v }, pivots);
        return solved;
      });
    const isDone = (pair: Group) =>
      threshold === 'absolute' ? coupling(pair) <= tau : ws.frame(() => isNearlyDiagonal(gatherPivot(ws, a, pair)));
    const treat = (pairs: Group[]): number => {
      const busy = pairs.filter((pair) => !isDone(pair));
      // A pivot that falls short of its goal comes up again in the next sweep.
      solve(busy, (pair) => theta * coupling(pair));
      return busy.length;
    };

    const { sweeps, info } = runSweeps(
      () => sweepBlocks(inOneProcess(blocks), roundRobin(blocks.length), [], treat) > 0,
    );
    // The absolute threshold leaves a matrix that is only block diagonal.
    const singly = blocks.map((block) => [block]);
    return { sweeps, info: threshold === 'relative' || solve(singly, () => 0) ? info : 1 };
  };
}
