// Linear equations whose unknown is a matrix.
import { equationScratch, lyapunov, sylvester } from '../../lib/functions/bartels-stewart.js';
import type { Failure } from '../../lib/functions/square-root.js';
import { readOptions, refuseSurplus } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { notConverged, requireInRange, requireMatch } from '../base/errors.js';
import { largestAsymmetry } from '../base/hermitian.js';
import { borrowMatrix, borrowSquare, inOneField } from '../base/input.js';
import { FLAG } from '../base/options.js';
import { compute } from '../base/run.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import { symmetrize } from '../functions/spectral.js';
import { Matrix } from '../matrix.js';

export interface LyapunovOptions {
  /** Whether to solve A·X·Aᴴ − X + Q = 0, the equation of a system in discrete time. False by default. */
  discrete?: boolean;
}

function requireSolved(caller: string, failure: Failure | undefined, cause: string): void {
  if (failure === 'unconverged') throw notConverged(caller, 'the Schur iteration');
  if (failure) throw new RangeError(`${caller}: the equation is singular: ${cause}, exactly or to within rounding`);
}

/**
 * The X with A·X + X·B = C, by Bartels and Stewart's method.
 *
 * @param a - An m×m matrix.
 * @param b - An n×n matrix.
 * @param c - An m×n matrix.
 * @returns The m×n solution.
 * @throws `RangeError` if the sizes do not match; if A and −B have an eigenvalue in common, exactly or to within
 *   rounding, so that there is no unique solution; or if the solution overflows.
 * @example
 * ```js
 * import { solveSylvester } from 'lapack-ts/easy';
 *
 * solveSylvester([[1, 1], [0, 2]], [[3]], [[6], [10]]).toArray(); // [[1], [2]]
 * ```
 */
export function solveSylvester<const A extends MatrixLike, const B extends MatrixLike, const C extends MatrixLike>(
  a: A,
  b: B,
  c: C,
): Matrix<IsComplex<[A, B, C]>>;
export function solveSylvester(first: MatrixLike, second: MatrixLike, third: MatrixLike): Matrix {
  const caller = 'solveSylvester';
  refuseSurplus(caller, arguments, 3);
  const squares = [borrowSquare(caller, 'a', first), borrowSquare(caller, 'b', second)];
  const [a, b, c] = inOneField(...squares, borrowMatrix(caller, 'c', third));
  requireMatch(caller, { a, c }, 'rows');
  // `[]` cannot say how many columns it has.
  if (c.rows === 0) return new Matrix(0, b.cols, c.complex);
  requireMatch(caller, { b, c }, 'cols');
  const x = compute([a, b, c], equationScratch(c.rows, c.cols), (ws, a, b, x) => {
    requireSolved(caller, sylvester(ws, a, b, x), 'a and −b have an eigenvalue in common');
    return copyOf(x);
  });
  requireInRange(caller, 'the solution', 'c', x.data);
  return x;
}

/**
 * The X with A·X + X·Aᴴ = Q, or with `discrete` the X with A·X·Aᴴ − X + Q = 0. The signs are SciPy's: a Gramian in
 * continuous time takes Q = −B·Bᴴ.
 *
 * @param a - A square matrix.
 * @param q - A matrix of the same size. If it is Hermitian, so is the solution, exactly.
 * @param options - `discrete` chooses the equation.
 * @returns The solution.
 * @throws `RangeError` if the sizes do not match; if there is no unique solution, because eigenvalues λ and μ of A have
 *   λ + μ̄ = 0 (with `discrete`, λ·μ̄ = 1) to within rounding; or if the solution overflows.
 * @example
 * ```js
 * import { solveLyapunov } from 'lapack-ts/easy';
 *
 * solveLyapunov([[-1, 0], [0, -2]], [[-2, -3], [-3, -4]]).toArray(); // [[1, 1], [1, 1]]
 * solveLyapunov([[0.5]], [[3]], { discrete: true }).toArray(); // [[4]]
 * ```
 */
export function solveLyapunov<const A extends MatrixLike, const Q extends MatrixLike>(
  a: A,
  q: Q,
  options?: LyapunovOptions,
): Matrix<IsComplex<[A, Q]>>;
export function solveLyapunov(first: MatrixLike, second: MatrixLike, options?: LyapunovOptions): Matrix {
  const caller = 'solveLyapunov';
  const { discrete = false } = readOptions(caller, arguments, 2, options, { discrete: FLAG });
  const [a, q] = inOneField(borrowSquare(caller, 'a', first), borrowSquare(caller, 'q', second));
  requireMatch(caller, { a, q }, 'rows');
  const cause = `an eigenvalue of a ${discrete ? 'times the conjugate of one is 1' : 'plus the conjugate of one is 0'}`;
  const x = compute([a, q], equationScratch(a.rows, a.rows), (ws, a, x) => {
    requireSolved(caller, lyapunov(ws, a, x, discrete), cause);
    return copyOf(x);
  });
  requireInRange(caller, 'the solution', 'q', x.data);
  return largestAsymmetry(q) === 0 ? symmetrize(x) : x;
}
