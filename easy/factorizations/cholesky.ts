import { LOWER, type Matrix as View, type Operand } from '../../lib/core/matrix.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { factorCholesky } from '../../lib/linear/cholesky.js';
import { factorPivotedCholesky } from '../../lib/linear/pivoted-cholesky.js';
import { maxAbs, setZero } from '../../lib/primitives/dense/entries.js';
import { addToLower } from '../../lib/primitives/triangular/multiply.js';
import { readOptions } from '../base/arguments.js';
import { partOf } from '../base/assemble.js';
import { notDefinite, requireHermitian } from '../base/hermitian.js';
import { borrowMatrix } from '../base/input.js';
import { compute } from '../base/run.js';
import { precisionOf } from '../base/single.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import { type Matrix, viewOf } from '../matrix.js';
import { PIVOTING_RULES, type Pivoting, type PivotingOptions, requirePivoting } from './pivoting.js';
import { defaultTolerance } from './rank.js';

export interface Cholesky<Complex extends boolean = boolean> {
  /** Lower triangular, with a positive diagonal. With pivoting, its columns from `rank` on are zero. */
  l: Matrix<Complex>;
}

/** How far the part of a semidefinite matrix that is left over may exceed the pivots that counted as zero. */
const SLACK = 100;

/** The largest entry of what l·lᴴ leaves of a, in the rows and columns that were not taken. It overwrites that block. */
function leftOver(ws: Workspace, a: Operand, l: View, order: Int32Array, rank: number): number {
  const [rest, below] = [l.block(rank, rank), l.block(rank, 0, l.rows - rank, rank)];
  for (let j = 0; j < rest.cols; j++) {
    for (let i = j; i < rest.rows; i++) rest.put(i, j, a.at(order[rank + i], order[rank + j]));
  }
  addToLower(ws, -1, below, below.h, rest);
  return maxAbs(rest, LOWER);
}

function withPivoting(a: Matrix, tolerance: number, rounding: number): Cholesky & Pivoting {
  const order = new Int32Array(a.rows);
  const largest = maxAbs(viewOf(a).diagonal());
  return compute([a], 0, (ws, l) => {
    const rank = factorPivotedCholesky(ws, l, order, tolerance * largest);
    if (!(leftOver(ws, viewOf(a), l, order, rank) <= (2 * tolerance + SLACK * rounding) * largest)) {
      throw new RangeError(
        `cholesky: a is not positive semidefinite: what ${rank} of ${a.rows} pivots leave is not zero`,
      );
    }
    setZero(l.columns(rank));
    return { l: partOf(l, LOWER), order: Array.from(order), rank };
  });
}

/**
 * The Cholesky factorization A = l·lᴴ.
 *
 * @param a - A real symmetric or complex Hermitian matrix, positive definite; with pivoting, semidefinite will do.
 * @param options - With `pivoting`, the largest diagonal entry left is taken at each step, until none is above
 *   `tolerance` times the first.
 * @returns `l`. With pivoting also `rank`, and `order`: entry (i, j) of l·lᴴ is entry (`order[i]`, `order[j]`) of A.
 * @throws `RangeError` if a is not Hermitian, or not positive definite (with pivoting, not semidefinite).
 * @example
 * ```js
 * import { cholesky } from 'lapack-ts/easy';
 *
 * cholesky([[4, 2], [2, 10]]).l.toArray(); // [[2, 0], [1, 3]]
 * const { order, rank } = cholesky([[1, 2], [2, 4]], { pivoting: true }); // [1, 0] and 1
 * ```
 */
export function cholesky<const A extends MatrixLike>(
  a: A,
  options: PivotingOptions & { pivoting: true },
): Cholesky<IsComplex<[A]>> & Pivoting;
export function cholesky<const A extends MatrixLike>(
  a: A,
  options?: PivotingOptions,
): Cholesky<IsComplex<[A]>> & Partial<Pivoting>;
export function cholesky(matrix: MatrixLike, options?: PivotingOptions): Cholesky & Partial<Pivoting> {
  const given = readOptions('cholesky', arguments, 1, options, PIVOTING_RULES);
  requirePivoting('cholesky', given);
  const [a, precision] = [borrowMatrix('cholesky', 'a', matrix), precisionOf(matrix)];
  requireHermitian('cholesky', 'a', a, precision);
  const rounding = defaultTolerance(a, precision);
  if (given.pivoting) return withPivoting(a, given.tolerance ?? rounding, rounding);
  return compute([a], 0, (ws, l) => {
    const pivot = factorCholesky(ws, l);
    if (pivot > 0) throw notDefinite('cholesky', 'a', pivot, a.rows);
    return { l: partOf(l, LOWER) };
  });
}
