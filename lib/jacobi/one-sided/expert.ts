// The choices and estimates with which Drmač and Veselić's driver surrounds the preconditioned one-sided method.
import type { Matrix, Operand } from '../../core/matrix.js';
import { ROUNDOFF, SAFE_MIN } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { columnLengths } from '../../primitives/dense/columns.js';
import { clone } from '../../primitives/dense/entries.js';
import { scaledCondition } from './scaled-condition.js';
import type { Svd } from './factors.js';
import { oneSidedSvd } from './one-sided.js';
import { countPivots, preconditionedSvd } from './preconditioner.js';

export interface ExpertOptions {
  /** What counts as zero: only zero; what is rounding noise beside the largest pivot; or all after a gap that wide. */
  readonly drop: 'zeros' | 'noise' | 'after-gap';
  /** Whether to drop too what would underflow beside the largest pivot. */
  readonly restrictRange: boolean;
  readonly mayTranspose: boolean;
  readonly accumulate: boolean;
  /** Whether to estimate the condition of a with its columns scaled. */
  readonly estimate: boolean;
}

export interface Findings {
  readonly info: number;
  readonly rank: number;
  /**
   * Estimates for R with its columns scaled, or −1 if it is singular; and, with both factors, for R with its rows
   * scaled and for L. Those not made are zero.
   */
  readonly conditions: readonly number[];
  /** Those of the columns and of the rows, or zeros if transposing was out of the question. */
  readonly entropies: readonly number[];
  readonly transposed: boolean;
}

/** Shannon's entropy of the columns' shares in the squared norm, from 0 if one has it all to 1 if they are equal. */
function entropy(a: Operand): number {
  const lengths = columnLengths(a);
  const longest = lengths.reduce((x, y) => Math.max(x, y));
  const squares = lengths.map((length) => (length / longest) ** 2).filter((square) => square > 0);
  const total = squares.reduce((x, y) => x + y, 0);
  return squares.reduce((sum, square) => sum - (square / total) * Math.log(square / total), 0) / Math.log(a.cols);
}

function numericalRank(r: Operand, { drop, restrictRange }: ExpertOptions): number {
  return countPivots(r, (k) => {
    const pivot = r.abs(k, k);
    if (restrictRange && pivot < SAFE_MIN * r.abs(0, 0)) return false;
    if (drop === 'noise') return pivot >= Math.sqrt(r.cols) * ROUNDOFF * r.abs(0, 0);
    return drop === 'zeros' || k === 0 || pivot >= ROUNDOFF * r.abs(k - 1, k - 1);
  });
}

/** The SVD of a safely scaled matrix with no fewer rows than columns, which is destroyed. */
export function expertSvd(ws: Workspace, a: Matrix, svd: Svd, options: ExpertOptions): Findings {
  const entropies = options.mayTranspose && a.rows === a.cols && a.cols > 1 ? [entropy(a), entropy(a.t)] : [0, 0];
  // Pivoting makes more of columns that differ in length.
  const transposed = entropies[1] < entropies[0];
  const conditions = [0, 0, 0];
  const full = svd.u && svd.v;
  let rank = 0;
  const rankOf = (r: Operand) => {
    rank = numericalRank(r, options);
    if (options.estimate) conditions[0] = rank < r.cols ? -1 : scaledCondition(ws, 'upper', r);
    if (full) conditions[1] = scaledCondition(ws, 'lower', r.block(0, 0, rank, rank).t);
    return rank;
  };
  const solve = (l: Operand, inner: Svd) => {
    if (full) conditions[2] = scaledCondition(ws, 'lower', l);
    return oneSidedSvd(ws, l, inner);
  };
  const [matrix, factors] = transposed ? [clone(ws, a.h), { s: svd.s, u: svd.v, v: svd.u }] : [a, svd];
  const { info } = preconditionedSvd(ws, matrix, factors, solve, { rankOf, maySolveForV: !options.accumulate });
  return { info, rank, conditions, entropies, transposed };
}
