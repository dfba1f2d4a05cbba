// The square root and the logarithm. A real matrix may have complex ones, so only the type of a complex one is known.
import type { Matrix as View, Operand } from '../../lib/core/matrix.js';
import { Complex, EPSILON } from '../../lib/core/scalars.js';
import type { Workspace } from '../../lib/core/workspace.js';
import { isTriangular } from '../../lib/functions/balancing.js';
import { logarithm } from '../../lib/functions/logarithm.js';
import { type Failure, isSingular, principalScratch, squareRoot } from '../../lib/functions/square-root.js';
import { refuseSurplus } from '../base/arguments.js';
import { copyOf } from '../base/assemble.js';
import { firstNotFinite, notConverged } from '../base/errors.js';
import { borrowSquare } from '../base/input.js';
import { compute } from '../base/run.js';
import { precisionOf } from '../base/single.js';
import type { IsComplex, MatrixLike } from '../base/input-types.js';
import { eigh } from '../eigen/eigh.js';
import { type Matrix, viewOf } from '../matrix.js';
import { fromEigenvectors, isHermitian, symmetrize } from './spectral.js';

export type PrincipalValue<A> = Matrix<IsComplex<[A]> extends true ? true : boolean>;

const REFUSALS = {
  sqrtm: 'a has no square root that is a function of it: its eigenvalue 0 is defective, exactly or to within rounding',
  logm: 'a is singular, exactly or to within rounding, and so has no logarithm',
};
type Caller = keyof typeof REFUSALS;

const refusal = (caller: Caller) => new RangeError(`${caller}: ${REFUSALS[caller]}`);

function bySchur(caller: Caller, a: Matrix, method: (ws: Workspace, a: View) => View | Failure): Matrix {
  const result = compute([a], principalScratch(a.rows, a.complex ? 2 : 1), (ws, a) => {
    const x = method(ws, a);
    if (typeof x !== 'string') return copyOf(x);
    throw x === 'singular' ? refusal(caller) : notConverged(caller, 'the Schur iteration');
  });
  if (firstNotFinite(result.data) < 0) return result;
  throw new RangeError(`${caller}: the result overflows`);
}

/** The eigenpairs of a Hermitian matrix. A diagonal one needs none: its entries are exact, however small. */
function eigenpairs(a: Matrix, epsilon: number) {
  const view = viewOf(a);
  return isHermitian(view, epsilon) && !isTriangular(view) ? eigh(symmetrize(copyOf(view))) : undefined;
}

/** A bound on |v|ᵀ·|A|·|v| for a semidefinite A: the terms whose sum is the eigenvalue of v. */
function termsOf(a: Operand, v: Operand): number {
  let sum = 0;
  for (let i = 0; i < v.rows; i++) sum += Math.sqrt(a.abs(i, i)) * v.abs(i);
  return sum * sum;
}

/**
 * The principal square root: the X with X·X = A whose eigenvalues lie in the right half-plane. A negative eigenvalue λ
 * gives i·√−λ. It uses Björck and Hammarling's Schur method, or the eigenvectors of a Hermitian matrix.
 *
 * @param a - A square matrix. It may be singular if its eigenvalue 0 has a full set of eigenvectors.
 * @returns A real matrix if a is real and has no negative eigenvalue; otherwise a complex one. The root of a matrix that
 *   is positive semidefinite to within rounding is Hermitian and semidefinite too.
 * @throws `RangeError` if a is not square, or its eigenvalue 0 is defective, as that of [0 1; 0 0] is.
 * @example
 * ```js
 * import { sqrtm } from 'lapack-ts/easy';
 *
 * sqrtm([[4, 5], [0, 9]]).toArray(); // [[2, 1], [0, 3]]
 * sqrtm([[-4]]).toArray(); // [[[0, 2]]], which is 2i
 * ```
 */
export function sqrtm<const A extends MatrixLike>(a: A): PrincipalValue<A>;
export function sqrtm(matrix: MatrixLike): Matrix {
  refuseSurplus('sqrtm', arguments, 1);
  const [a, { epsilon }] = [borrowSquare('sqrtm', 'a', matrix), precisionOf(matrix)];
  const pairs = eigenpairs(a, epsilon);
  if (!pairs) return bySchur('sqrtm', a, squareRoot);
  const { values, vectors } = pairs;
  // The root of a rounding error would spoil half of the digits, or make the result complex.
  const lowest = -4 * Math.sqrt(a.rows) * epsilon * values[a.rows - 1];
  const isZero = (value: number, j: number) =>
    value >= lowest && value <= 2 * EPSILON * termsOf(viewOf(a), viewOf(vectors).col(j));
  return fromEigenvectors(
    vectors,
    Array.from(values, (value, j) => new Complex(isZero(value, j) ? 0 : value).sqrt),
  );
}

/**
 * The principal logarithm: the X with eˣ = A whose eigenvalues have imaginary parts in (−π, π]. It uses Al-Mohy and
 * Higham's inverse scaling and squaring, or the eigenvectors of a Hermitian matrix.
 *
 * @param a - A square matrix that is not singular. It may be defective.
 * @returns A real matrix if a is real and has no negative eigenvalue; otherwise a complex one.
 * @throws `RangeError` if a is not square, or is singular as {@link solve} judges it.
 * @example
 * ```js
 * import { logm } from 'lapack-ts/easy';
 *
 * logm([[1, 2], [0, 1]]).toArray(); // [[0, 2], [0, 0]]
 * logm([[0, -1], [1, 0]]).toArray(); // about [[0, -1.5708], [1.5708, 0]]
 * ```
 */
export function logm<const A extends MatrixLike>(a: A): PrincipalValue<A>;
export function logm(matrix: MatrixLike): Matrix {
  refuseSurplus('logm', arguments, 1);
  const a = borrowSquare('logm', 'a', matrix);
  const pairs = eigenpairs(a, precisionOf(matrix).epsilon);
  if (!pairs) return bySchur('logm', a, logarithm);
  if (pairs.values.includes(0) || compute([a], 3 * a.rows ** 2, (ws, a) => isSingular(ws, a))) throw refusal('logm');
  const log = (value: number) => new Complex(Math.log(Math.abs(value)), value < 0 ? Math.PI : 0);
  return fromEigenvectors(pairs.vectors, Array.from(pairs.values, log));
}
