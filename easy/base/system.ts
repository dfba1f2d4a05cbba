// What the calls take and give that treat a flat list as a column.
import type { Matrix } from '../matrix.js';
import { firstNotFinite, requireMatch } from './errors.js';
import { borrowColumns, borrowMatrix, inOneField, type MatrixLike, type VectorLike } from './input.js';
import type { Columns, IsComplex, RealVector } from './input-types.js';

export type Solution = Float64Array | Matrix;

type RealList<Complex extends boolean> = Complex extends true ? Matrix<true> : Float64Array;

/** A `Float64Array` if `Given` is a flat list and all the inputs are real; otherwise a `Matrix`. */
export type InFormOf<Given, Inputs extends readonly unknown[]> = Given extends RealVector
  ? RealList<IsComplex<Inputs>>
  : Given extends Columns
    ? Matrix<IsComplex<Inputs>>
    : Float64Array | Matrix<IsComplex<Inputs>>;

export const inForm = (x: Matrix, isVector: boolean): Solution => (isVector && !x.complex ? x.data : x);

/** Gives a solution the form that its right-hand side had. */
export function present(caller: string, x: Matrix, isVector: boolean): Solution {
  if (firstNotFinite(x.data) >= 0) throw new RangeError(`${caller}: the solution overflows; scale a or b`);
  return inForm(x, isVector);
}

export interface System {
  a: Matrix;
  b: Matrix;
  isVector: boolean;
}

export function borrowSystem(caller: string, matrix: MatrixLike, rightSides: MatrixLike | VectorLike): System {
  const given = borrowMatrix(caller, 'a', matrix);
  const { matrix: columns, isVector } = borrowColumns(caller, 'b', rightSides);
  if (given.rows !== columns.rows) requireMatch(caller, { a: given, b: columns }, 'rows');
  if (given.complex === columns.complex) return { a: given, b: columns, isVector };
  const [a, b] = inOneField(given, columns);
  return { a, b, isVector };
}
