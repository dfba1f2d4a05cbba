// From any form to checked entries, column after column.
import { arrayType, show } from '../../lib/core/show.js';
import { cellName, firstNotFinite, requireWhole } from './errors.js';
import { complexParts, type Grid, gridOf, hasMatrixFields, isList } from './forms.js';
import type { MatrixFields, StoredMatrix } from './input-types.js';

export interface Entries extends MatrixFields {
  /** Whether the input had one dimension, and so became a column. */
  readonly isVector: boolean;
  /** Whether `data` is the caller's own array. */
  readonly borrowed: boolean;
}

function badEntry(caller: string, name: string, value: unknown, place: string): Error {
  const found = `${caller}: ${name} has ${show(value)} in ${place}`;
  if (typeof value === 'number') return new RangeError(`${found}, but must be finite`);
  return new TypeError(`${found}, but an entry must be a number, [re, im] or {re, im}`);
}

function readStored(caller: string, name: string, { rows, cols, complex, data: given }: StoredMatrix): Entries {
  requireWhole(caller, `${name}.rows`, rows);
  requireWhole(caller, `${name}.cols`, cols);
  if (typeof complex !== 'boolean')
    throw new TypeError(`${caller}: ${name}.complex is ${show(complex)}, but must be true or false`);
  const length = rows * cols * (complex ? 2 : 1);
  if (Object(given) !== given || (isList(given) ? given : Object.keys(given)).length !== length) {
    throw new TypeError(
      `${caller}: ${name}.data must be a Float64Array of length ${length}, or a list of as many numbers`,
    );
  }
  const refusal = (at: number) => {
    const entry = complex ? at >>> 1 : at;
    const place = cellName(entry % rows, Math.floor(entry / rows));
    if (typeof given[at] === 'number') return badEntry(caller, name, given[at], place);
    return new TypeError(`${caller}: ${name}.data has ${show(given[at])} for ${place}, but must hold numbers`);
  };
  const borrowed = arrayType(given) === 'Float64Array';
  const numberAt = (_: number, at: number) => (typeof given[at] === 'number' ? given[at] : NaN);
  const data = borrowed ? (given as Float64Array) : new Float64Array(length).map(numberAt);
  const at = firstNotFinite(data);
  if (at >= 0) throw refusal(at);
  return { rows, cols, complex, data, isVector: false, borrowed };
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

function widen(reals: Float64Array): Float64Array {
  const pairs = new Float64Array(2 * reals.length);
  for (let at = 0; at < reals.length; at++) pairs[2 * at] = reals[at];
  return pairs;
}

/** The copy is real until the first complex entry. */
function readGrid(caller: string, name: string, { shape, entry, lists }: Grid): Entries {
  if (shape.length < 1 || shape.length > 2) {
    throw new RangeError(`${caller}: ${name} has ${shape.length} dimensions, but a matrix has 2`);
  }
  const isVector = shape.length === 1;
  const rows = shape[0];
  const cols = isVector ? 1 : shape[1];
  if (rows >>> 0 !== rows || cols >>> 0 !== cols) {
    throw new RangeError(`${caller}: ${name} has the shape ${shape.map(show).join('×')}, but sizes are whole numbers`);
  }
  const finite = (value: unknown, i: number, j: number) => {
    if (Number.isFinite(value)) return value as number;
    throw badEntry(caller, name, value, isVector ? `entry ${i + 1}` : cellName(i, j));
  };
  let complex = false;
  let data: Float64Array = new Float64Array(rows * cols);
  for (let i = 0; i < rows; i++) {
    const done: number = lists ? (complex ? copyPairs : copyReals)(lists[i], data, i, rows) : 0;
    for (let j = done, at = i + done * rows; j < cols; j++, at += rows) {
      const value = entry(i, j);
      const parts = typeof value === 'number' ? undefined : complexParts(value);
      if (parts) {
        if (!complex) [complex, data] = [true, widen(data)];
        data[2 * at] = finite(parts[0], i, j);
        data[2 * at + 1] = finite(parts[1], i, j);
      } else data[complex ? 2 * at : at] = finite(value, i, j);
    }
  }
  return { rows, cols, complex, data, isVector, borrowed: false };
}

export const readEntries = (caller: string, name: string, input: unknown): Entries =>
  hasMatrixFields(input) ? readStored(caller, name, input) : readGrid(caller, name, gridOf(caller, name, input));

/** A real number as `[re]`, or a complex one as `[re, im]`. */
export function readScalar(caller: string, name: string, value: unknown): number[] {
  const parts = Array.from(complexParts(value) ?? [value]);
  if (parts.every(Number.isFinite)) return parts as number[];
  if (parts.every((part) => typeof part === 'number')) {
    throw new RangeError(
      `${caller}: ${name} is ${parts.length === 2 ? `[${parts.join(', ')}]` : value}, but must be finite`,
    );
  }
  throw new TypeError(`${caller}: ${name} is ${show(value)}, but must be a number, [re, im] or {re, im}`);
}
