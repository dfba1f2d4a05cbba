// Input becomes a checked copy, which a routine may overwrite.
import { arrayType, show } from '../../lib/core/show.js';
import { Matrix } from '../matrix.js';
import { toComplex } from './assemble.js';
import { cellName, requireWhole } from './errors.js';
import { complexParts, type Grid, gridOf, hasMatrixFields, type MatrixFields } from './forms.js';
import type { MatrixLike, VectorLike } from './forms.js';

export type { MatrixLike, VectorLike };

function badEntry(caller: string, name: string, value: unknown, place: string): Error {
  const found = `${caller}: ${name} has ${show(value)} in ${place}`;
  if (typeof value === 'number') return new RangeError(`${found}, but must be finite`);
  return new TypeError(`${found}, but an entry must be a number, [re, im] or {re, im}`);
}

function copyFields(caller: string, name: string, { rows, cols, complex, data }: MatrixFields): Matrix {
  requireWhole(caller, `${name}.rows`, rows);
  requireWhole(caller, `${name}.cols`, cols);
  if (typeof complex !== 'boolean')
    throw new TypeError(`${caller}: ${name}.complex is ${show(complex)}, but must be true or false`);
  const length = rows * cols * (complex ? 2 : 1);
  if (arrayType(data) !== 'Float64Array' || data.length !== length) {
    throw new TypeError(`${caller}: ${name}.data must be a Float64Array of length ${length}`);
  }
  for (let at = 0; at < length; at++) {
    if (Number.isFinite(data[at])) continue;
    const entry = complex ? at >>> 1 : at;
    throw badEntry(caller, name, data[at], cellName(entry % rows, Math.floor(entry / rows)));
  }
  return new Matrix(rows, cols, complex, data.slice());
}

/** Copies a row as far as its entries are finite real numbers, and returns how many that is. */
function copyReals(row: ArrayLike<unknown>, data: Float64Array, start: number, step: number): number {
  let j = 0;
  for (let at = start; j < row.length; j++, at += step) {
    const value = row[j];
    if (typeof value !== 'number' || value - value !== 0) break;
    data[at] = value;
  }
  return j;
}

/** The same for entries `[re, im]`. */
function copyPairs(row: ArrayLike<unknown>, data: Float64Array, start: number, step: number): number {
  let j = 0;
  for (let at = 2 * start; j < row.length; j++, at += 2 * step) {
    const pair = row[j];
    if (!Array.isArray(pair) || pair.length !== 2 || !Number.isFinite(pair[0]) || !Number.isFinite(pair[1])) break;
    data[at] = pair[0];
    data[at + 1] = pair[1];
  }
  return j;
}

/** The copy is real until the first complex entry. A grid of one dimension becomes a column. */
function copyGrid(caller: string, name: string, { shape, entry, lists }: Grid): Matrix {
  const [rows, cols = 1] = shape;
  const finite = (value: unknown, i: number, j: number) => {
    if (Number.isFinite(value)) return value as number;
    throw badEntry(caller, name, value, shape.length === 1 ? `entry ${i + 1}` : cellName(i, j));
  };
  let a = new Matrix(rows, cols);
  for (let i = 0; i < rows; i++) {
    const done = lists ? (a.complex ? copyPairs : copyReals)(lists[i], a.data, i, rows) : 0;
    for (let j = done, at = i + done * rows; j < cols; j++, at += rows) {
      const value = entry(i, j);
      const parts = typeof value === 'number' ? undefined : complexParts(value);
      if (parts) {
        a = toComplex(a);
        a.data[2 * at] = finite(parts[0], i, j);
        a.data[2 * at + 1] = finite(parts[1], i, j);
      } else a.data[a.complex ? 2 * at : at] = finite(value, i, j);
    }
  }
  return a;
}

/** A matrix, or a vector as a matrix of one column. */
export function readColumns(
  caller: string,
  name: string,
  input: MatrixLike | VectorLike,
): { matrix: Matrix; isVector: boolean } {
  if (hasMatrixFields(input)) return { matrix: copyFields(caller, name, input), isVector: false };
  const grid = gridOf(caller, name, input);
  const { length } = grid.shape;
  if (length < 1 || length > 2) throw new RangeError(`${caller}: ${name} has ${length} dimensions, but a matrix has 2`);
  return { matrix: copyGrid(caller, name, grid), isVector: length === 1 };
}

/** A matrix. `[]` has no rows, and `colsIfEmpty` columns. */
export function readMatrix(caller: string, name: string, input: MatrixLike, colsIfEmpty: number = 0): Matrix {
  const { matrix, isVector } = readColumns(caller, name, input);
  if (!isVector) return matrix;
  if (matrix.rows === 0) return new Matrix(0, colsIfEmpty);
  throw new TypeError(
    `${caller}: ${name} is a flat list, but must be a matrix: an array of rows, such as [[1, 2], [3, 4]]`,
  );
}

/** The matrices in order, all complex if one is. */
export const inOneField = (...matrices: Matrix[]): Matrix[] =>
  matrices.some((a) => a.complex) ? matrices.map(toComplex) : matrices;

/** Several matrices, all complex if one is: `const [a, b] = readMatrices('f', { a: first, b: second })`. */
export const readMatrices = (caller: string, inputs: Record<string, MatrixLike>): Matrix[] =>
  inOneField(...Object.entries(inputs).map(([name, input]) => readMatrix(caller, name, input)));

/** A list of real numbers, or a column of them. */
export function readReals(caller: string, name: string, input: VectorLike): Float64Array {
  const column = typeof input === 'object' && input !== null ? readColumns(caller, name, input).matrix : undefined;
  if (column?.cols === 1 && !column.complex) return column.data;
  throw new TypeError(`${caller}: ${name} must be a flat list of real numbers`);
}
