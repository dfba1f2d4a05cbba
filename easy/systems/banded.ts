import { bandScratch, solveBandGuarded } from '../../lib/linear/guarded/band-system.js';
import { refuseSurplus } from '../base/arguments.js';
import { copyOf, toComplex } from '../base/assemble.js';
import { hasMatrixFields, isList } from '../base/forms.js';
import { borrowColumns } from '../base/input.js';
import { compute } from '../base/run.js';
import { type InFormOf, present, type Solution } from '../base/system.js';
import type { MatrixLike, VectorLike } from '../base/input-types.js';
import { type Matrix, viewOf } from '../matrix.js';

const CALLER = 'solveBanded';

/** Diagonals by their offset: 0 is the main one, 1 the first above it, −1 the first below. Those left out are zero. */
export interface Diagonals {
  readonly [offset: number]: VectorLike;
}

function readDiagonal(key: string, given: VectorLike, n: number): [offset: number, entries: Matrix] {
  const [offset, name] = [Number(key), `diagonal ${key}`];
  if (!/^(0|-?[1-9]\d*)$/.test(key)) throw new TypeError(`${CALLER}: the offset '${key}' is not a whole number`);
  const { matrix } = borrowColumns(CALLER, name, given);
  if (matrix.cols !== 1) {
    throw new TypeError(`${CALLER}: ${name} must be a flat list; write a complex entry as {re, im}`);
  }
  const length = Math.max(0, n - Math.abs(offset));
  if (matrix.rows === length) return [offset, matrix];
  throw new RangeError(`${CALLER}: ${name} has length ${matrix.rows}, but needs ${length}, as b has ${n} rows`);
}

function readDiagonals(diagonals: Diagonals, n: number): [offset: number, entries: Matrix][] {
  const isObject = typeof diagonals === 'object' && diagonals !== null && !isList(diagonals);
  if (!isObject || hasMatrixFields(diagonals) || Object.keys(diagonals).length === 0) {
    throw new TypeError(`${CALLER}: the diagonals must be an object such as {[-1]: below, 0: main, 1: above}`);
  }
  return Object.entries(diagonals)
    .map(([key, given]) => readDiagonal(key, given, n))
    .filter(([, entries]) => entries.rows > 0);
}

/**
 * The x with A·x = b for a band matrix, by Gaussian elimination with partial pivoting, and with the checks of
 * {@link solve}. Memory goes with n times the distance between the outermost diagonals, and time with n times its square.
 *
 * @param diagonals - A's diagonals by offset. That at offset k has n − |k| entries, from the upper left on.
 * @param b - A vector of length n, or a matrix with a right-hand side in each column.
 * @returns A `Float64Array` if b is a vector and all is real; otherwise a `Matrix`.
 * @throws `RangeError` if a diagonal has the wrong length, if A is singular, exactly or to within rounding, or if the
 *   solution overflows.
 * @example
 * ```js
 * import { solveBanded } from 'lapack-ts/easy';
 *
 * solveBanded({ [-1]: [-1, -1], 0: [2, 2, 2], 1: [-1, -1] }, [1, 0, 1]); // about [1, 1, 1]
 * ```
 */
export function solveBanded<const D extends Diagonals, const B extends MatrixLike | VectorLike>(
  diagonals: D,
  b: B,
): InFormOf<B, [D[keyof D], B]>;
export function solveBanded(diagonals: Diagonals, rightSides: MatrixLike | VectorLike): Solution {
  refuseSurplus(CALLER, arguments, 2);
  const { matrix: b, isVector } = borrowColumns(CALLER, 'b', rightSides);
  const given = readDiagonals(diagonals, b.rows);
  const complex = b.complex || given.some(([, entries]) => entries.complex);
  const inField = (m: Matrix) => (complex ? toComplex(m) : m);
  const a = new Map(given.map(([offset, entries]) => [offset, viewOf(inField(entries))]));
  const x = compute([inField(b)], bandScratch(a, b.rows, b.cols), (ws, x) => {
    if (b.rows === 0 || solveBandGuarded(ws, a, x)) return copyOf(x);
    throw new RangeError(`${CALLER}: the matrix is singular, exactly or to within rounding`);
  });
  return present(CALLER, x, isVector);
}
