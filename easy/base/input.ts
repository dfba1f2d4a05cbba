// Input becomes a checked `Matrix`. What `read…` returns may be overwritten; what `borrow…` returns may hold the caller's
// own array, and is for calls that copy it to the kernels' memory anyway.
import { Matrix } from '../matrix.js';
import { toComplex } from './assemble.js';
import { type Entries, readEntries } from './entries.js';
import { requireSquare } from './errors.js';
import type { MatrixLike, VectorLike } from './input-types.js';

export type { MatrixLike, VectorLike };

const wrap = ({ rows, cols, complex, data, borrowed }: Entries, copy: boolean) =>
  new Matrix(rows, cols, complex, copy && borrowed ? data.slice() : data);

function matrixOf(caller: string, name: string, input: unknown, copy: boolean, colsIfEmpty: number = 0): Matrix {
  const entries = readEntries(caller, name, input);
  if (!entries.isVector) return wrap(entries, copy);
  if (entries.rows === 0) return new Matrix(0, colsIfEmpty);
  throw new TypeError(
    `${caller}: ${name} is a flat list, but must be a matrix: an array of rows, such as [[1, 2], [3, 4]]`,
  );
}

/** A matrix, or a vector as a matrix of one column. */
export interface GivenColumns {
  matrix: Matrix;
  isVector: boolean;
}

export function readColumns(caller: string, name: string, input: MatrixLike | VectorLike): GivenColumns {
  const entries = readEntries(caller, name, input);
  return { matrix: wrap(entries, true), isVector: entries.isVector };
}

export function borrowColumns(caller: string, name: string, input: MatrixLike | VectorLike): GivenColumns {
  const entries = readEntries(caller, name, input);
  return { matrix: wrap(entries, false), isVector: entries.isVector };
}

/** `[]` has no rows, and `colsIfEmpty` columns. */
export const readMatrix = (caller: string, name: string, input: MatrixLike, colsIfEmpty: number = 0): Matrix =>
  matrixOf(caller, name, input, true, colsIfEmpty);

export const borrowMatrix = (caller: string, name: string, input: MatrixLike): Matrix =>
  matrixOf(caller, name, input, false);

export function borrowSquare(caller: string, name: string, input: MatrixLike): Matrix {
  const a = borrowMatrix(caller, name, input);
  requireSquare(caller, name, a);
  return a;
}

/** The matrices in order, all complex if one is. */
export const inOneField = (...matrices: Matrix[]): Matrix[] =>
  matrices.some((a) => a.complex) ? matrices.map(toComplex) : matrices;

/** A list of real numbers, or a column of them. */
export function readReals(caller: string, name: string, input: VectorLike): Float64Array {
  const column = typeof input === 'object' && input !== null ? readColumns(caller, name, input).matrix : undefined;
  if (column?.cols === 1 && !column.complex) return column.data;
  throw new TypeError(`${caller}: ${name} must be a flat list of real numbers`);
}
