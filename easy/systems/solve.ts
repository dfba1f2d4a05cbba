import { guardedScratch, solveGuarded } from '../../lib/linear/guarded/factorization.js';
import { clone } from '../../lib/primitives/dense/entries.js';
import { readOptions } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { requireSquare } from '../base/errors.js';
import { compute } from '../base/run.js';
import { borrowSystem, type InFormOf, present, type Solution } from '../base/system.js';
import type { MatrixLike, RealForm, RealVector, VectorLike } from '../base/input-types.js';
import { viewOf } from '../matrix.js';
import { factorOrRefuse, noDigitLeft, requireStructure, SOLVE_RULES, type SolveOptions } from './guard.js';

/** The order up to which a second copy, for the residual, costs less than the slower loops on the caller's array. */
const KEPT_UP_TO = 300;

/**
 * The x with a·x = b, by Gaussian elimination with partial pivoting, or by QR where that lets entries grow. The matrix is
 * equilibrated first, so the units of its rows and columns do not matter. The residual is checked, and the solution is
 * refined if it falls short.
 *
 * @param a - A square matrix.
 * @param b - A vector, or a matrix with a right-hand side in each column.
 * @param options - `assume` names a structure of a.
 * @returns A `Float64Array` if b is a vector and all is real; otherwise a `Matrix`.
 * @throws `RangeError` if a is singular, exactly or with a condition number above 2⁵² after equilibration; if it lacks
 *   the structure assumed; or if the solution overflows.
 * @example
 * ```js
 * import { solve } from 'lapack-ts/easy';
 *
 * solve([[2, 1], [1, 3]], [3, 4]); // Float64Array [1, 1]
 * solve([[2, 1], [1, 3]], [[3, 1], [4, 3]], { assume: 'definite' }).toArray(); // about [[1, 0], [1, 1]]
 * ```
 */
export function solve(a: MatrixLike & RealForm, b: RealVector, options?: SolveOptions): Float64Array;
export function solve<const A extends MatrixLike, const B extends MatrixLike | VectorLike>(
  a: A,
  b: B,
  options?: SolveOptions,
): InFormOf<B, [A, B]>;
export function solve(matrix: MatrixLike, rightSides: MatrixLike | VectorLike, options?: SolveOptions): Solution {
  const { assume } = readOptions('solve', arguments, 2, options, SOLVE_RULES);
  const { a, b, isVector } = borrowSystem('solve', matrix, rightSides);
  requireSquare('solve', 'a', a);
  requireStructure('solve', a, matrix, assume);
  const kept = a.rows <= KEPT_UP_TO ? a.rows * a.rows : 0;
  const x = compute([a, b], kept + Math.max(guardedScratch(a.rows), b.rows * b.cols), (ws, factors, x) => {
    const given = kept > 0 ? clone(ws, factors) : viewOf(a);
    const guarded = factorOrRefuse('solve', ws, given, factors, assume, 'verdict');
    if (!solveGuarded(ws, given, factors, guarded, x)) throw noDigitLeft('solve');
    return copyOf(x);
  });
  return present('solve', x, isVector);
}
