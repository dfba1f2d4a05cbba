// The forms that input comes in. Other packages' matrices are known by their members, so that none is a dependency.
import { arrayType, show } from '../../lib/core/show.js';
import type { Matrix } from '../matrix.js';

export interface ComplexEntry {
  readonly re: number;
  readonly im: number;
}

/** A real number, or a complex one as `[re, im]` or `{re, im}`. */
export type Entry = number | readonly number[] | ComplexEntry;

export interface MlMatrix {
  readonly rows: number;
  readonly columns: number;
  get(i: number, j: number): number;
}

interface MathjsMatrix {
  size(): number[];
  toArray(): unknown[];
}

/** Of stdlib or of scijs. */
interface Ndarray {
  readonly shape: ArrayLike<number>;
  get(...indices: number[]): unknown;
}

/** A `Matrix`, or what is left of one that was posted to a worker. */
export type MatrixFields = Pick<Matrix, 'rows' | 'cols' | 'complex' | 'data'>;

/** An array of rows, a `Matrix`, or a matrix of ml-matrix, mathjs, stdlib or scijs. */
export type MatrixLike = readonly ArrayLike<Entry>[] | MatrixFields | MlMatrix | MathjsMatrix | Ndarray;

/** A flat list, or a mathjs matrix or an ndarray with one dimension. A list of `[re, im]` is a matrix of two columns. */
export type VectorLike = ArrayLike<number | ComplexEntry> | MathjsMatrix | Ndarray;

/** Any form, seen the same way. The entries are not yet checked. */
export interface Grid {
  readonly shape: readonly number[];
  entry(i: number, j: number): unknown;
  /** The rows, where they are arrays: reading those is several times as fast as `entry`. */
  readonly lists?: readonly ArrayLike<unknown>[];
}

export const isList = (x: unknown): x is ArrayLike<unknown> => Array.isArray(x) || arrayType(x) !== undefined;

const has = <Form>(x: unknown, ...members: (keyof Form)[]): x is Form =>
  typeof x === 'object' && x !== null && members.every((member) => member in x);

export const hasMatrixFields = (x: unknown): x is MatrixFields =>
  has<MatrixFields>(x, 'rows', 'cols', 'complex', 'data');

function gridOfList(caller: string, name: string, list: ArrayLike<unknown>): Grid {
  if (!isList(list[0])) return { shape: [list.length], entry: (i) => list[i] };
  const cols = list[0].length;
  const rows = Array.from(list, (row, i) => {
    const place = `${caller}: row ${i + 1} of ${name}`;
    if (!isList(row)) throw new TypeError(`${place} is ${show(row)}, but must be an array`);
    if (row.length !== cols) {
      throw new RangeError(`${place} has length ${row.length}, but row 1 has length ${cols}: the rows are ragged`);
    }
    return row;
  });
  return { shape: [rows.length, cols], entry: (i, j) => rows[i][j], lists: rows };
}

export function gridOf(caller: string, name: string, input: unknown): Grid {
  if (isList(input)) return gridOfList(caller, name, input);
  if (has<MathjsMatrix>(input, 'size', 'toArray') && typeof input.size === 'function') {
    return { ...gridOfList(caller, name, input.toArray()), shape: input.size() };
  }
  if (has<MlMatrix>(input, 'rows', 'columns', 'get')) {
    return { shape: [input.rows, input.columns], entry: (i, j) => input.get(i, j) };
  }
  if (has<Ndarray>(input, 'shape', 'get')) {
    const shape = Array.from(input.shape);
    return { shape, entry: shape.length === 1 ? (i) => input.get(i) : (i, j) => input.get(i, j) };
  }
  const forms = 'an array of rows, a Matrix, or a matrix of ml-matrix, mathjs or ndarray';
  throw new TypeError(`${caller}: ${name} is ${show(input)}, but must be ${forms}`);
}

/** The two parts of a complex entry, not yet checked; `undefined` for any other value. */
export function complexParts(entry: unknown): ArrayLike<unknown> | undefined {
  if (isList(entry)) return entry.length === 2 ? entry : undefined;
  return has<{ re: unknown; im: unknown }>(entry, 're', 'im') ? [entry.re, entry.im] : undefined;
}
