import { component } from '../../lib/core/matrix.js';
import { copy } from '../../lib/kernels/index.js';
import { guardedScratch, solveGuarded } from '../../lib/linear/guarded/factorization.js';
import { readOptions, refuseSurplus } from '../base/arguments.js';
import { copyOf, toComplex } from '../base/assemble.js';
import { requireMatch, requireSquare } from '../base/errors.js';
import { borrowColumns, readMatrix } from '../base/input.js';
import { compute } from '../base/run.js';
import { type InFormOf, present } from '../base/system.js';
import type { IsComplex, MatrixLike, VectorLike } from '../base/input-types.js';
import { Matrix, viewOf } from '../matrix.js';
import { factorOrRefuse, noDigitLeft, requireStructure, SOLVE_RULES, type SolveOptions } from './guard.js';

/** A matrix that has been factored. It holds a copy, so the original may change. */
export interface Factorization<Complex extends boolean = boolean> {
  /** An estimate of the reciprocal condition number in the 1-norm, after equilibration. */
  readonly rcond: number;
  /** As {@link solve}, in O(n²) for each right-hand side. It needs no `this`, so `list.map(f.solve)` works. */
  readonly solve: <const B extends MatrixLike | VectorLike>(b: B) => InFormOf<B, [Matrix<Complex>, B]>;
}

/** Applies a real linear map to both parts of a complex matrix at once. */
function byParts(b: Matrix, map: (parts: Matrix) => Matrix): Matrix {
  const [parts, x] = [new Matrix(b.rows, 2 * b.cols), new Matrix(b.rows, b.cols, true)];
  for (const k of [0, 1] as const) copy(component(viewOf(b), k), viewOf(parts).columns(k * b.cols, b.cols));
  const images = viewOf(map(parts));
  for (const k of [0, 1] as const) copy(images.columns(k * b.cols, b.cols), component(viewOf(x), k));
  return x;
}

/**
 * Factors a matrix once, to solve with it many times. The checks are those of {@link solve}.
 *
 * @param a - A square matrix.
 * @param options - `assume` names a structure of a.
 * @returns An object with `solve(b)` and `rcond`.
 * @throws `RangeError` if a is singular, exactly or to within rounding, or lacks the structure assumed.
 * @example
 * ```js
 * import { factor } from 'lapack-ts/easy';
 *
 * const f = factor([[2, 1], [1, 3]]);
 * f.solve([3, 4]); // Float64Array [1, 1]
 * f.solve([1, 3]); // Float64Array [0, 1]
 * ```
 */
export function factor<const A extends MatrixLike>(a: A, options?: SolveOptions): Factorization<IsComplex<[A]>>;
export function factor(matrix: MatrixLike, options?: SolveOptions): { rcond: number; solve: unknown } {
  const { assume } = readOptions('factor', arguments, 1, options, SOLVE_RULES);
  const a = readMatrix('factor', 'a', matrix);
  requireSquare('factor', 'a', a);
  requireStructure('factor', a, matrix, assume);
  const { guarded, factors } = compute([a], guardedScratch(a.rows), (ws, factors) => ({
    guarded: factorOrRefuse('factor', ws, viewOf(a), factors, assume, 'rcond'),
    factors: copyOf(factors),
  }));
  const solveFor = (b: Matrix) =>
    compute([factors, b], b.rows * b.cols, (ws, staged, x) => {
      if (!solveGuarded(ws, viewOf(a), staged, guarded, x)) throw noDigitLeft('solve');
      return copyOf(x);
    });
  function solve(rightSides: MatrixLike | VectorLike) {
    refuseSurplus('solve', arguments, 1);
    const { matrix: b, isVector } = borrowColumns('solve', 'b', rightSides);
    requireMatch('solve', { a, b }, 'rows');
    const x = a.complex ? solveFor(toComplex(b)) : b.complex ? byParts(b, solveFor) : solveFor(b);
    return present('solve', x, isVector);
  }
  return { rcond: guarded.rcond, solve };
}
