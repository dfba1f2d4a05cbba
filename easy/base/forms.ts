// The forms that input comes in, each seen as a grid of entries.
import { arrayType, show } from '../../lib/core/show.js';
import type { MathjsMatrix, MlMatrix, Ndarray, NumpyArray, StoredMatrix, TensorFlowTensor } from './input-types.js';
import type { ThreeMatrix, ThreeVector } from './input-types.js';

/** Any form, seen the same way. The entries are not yet checked. */
export interface Grid {
  readonly shape: readonly number[];
  entry(i: number, j: number): unknown;
  /** The rows, where they are arrays: reading those is several times as fast as `entry`. */
  readonly lists?: ArrayLike<ArrayLike<unknown>>;
}

export const isList = (x: unknown): x is ArrayLike<unknown> => Array.isArray(x) || arrayType(x) !== undefined;

const has = <Form>(x: unknown, ...members: (keyof Form)[]): x is Form =>
  typeof x === 'object' && x !== null && members.every((member) => member in x);

export const hasMatrixFields = (x: unknown): x is StoredMatrix =>
  typeof x === 'object' && x !== null && 'complex' in x && 'rows' in x && 'cols' in x && 'data' in x;

function gridOfList(caller: string, name: string, list: ArrayLike<unknown>): Grid {
  if (!isList(list[0])) return { shape: [list.length], entry: (i) => list[i] };
  const cols = list[0].length;
  for (let i = 1; i < list.length; i++) {
    const row = list[i];
    if (isList(row) && row.length === cols) continue;
    const place = `${caller}: row ${i + 1} of ${name}`;
    if (!isList(row)) throw new TypeError(`${place} is ${show(row)}, but must be an array`);
    throw new RangeError(`${place} has length ${row.length}, but row 1 has length ${cols}: the rows are ragged`);
  }
  const rows = list as ArrayLike<ArrayLike<unknown>>;
  return { shape: [rows.length, cols], entry: (i, j) => rows[i][j], lists: rows };
}

/** Arrays of 64-bit integers hold `bigint`s. */
const withNumbers = ({ shape, entry }: Grid): Grid => ({ shape, entry: (i, j) => Number(entry(i, j)) });

function gridOfFlatRows(caller: string, name: string, sizes: ArrayLike<number>, data: ArrayLike<unknown>): Grid {
  const shape = Array.from(sizes);
  const [rows, cols = 1] = shape;
  if (shape.every(Number.isInteger) && data.length !== shape.reduce((size, n) => size * n, 1)) {
    throw new RangeError(`${caller}: ${name} has the shape ${shape.join('×')}, but its data has length ${data.length}`);
  }
  const grid = { shape, entry: (i: number, j: number) => data[i * cols + j] };
  if (arrayType(data)?.startsWith('Big')) return withNumbers(grid);
  if (!arrayType(data) || shape.length !== 2 || cols < 16) return grid;
  const row = (_: unknown, i: number) => (data as Float64Array).subarray(i * cols, (i + 1) * cols);
  return { ...grid, lists: Array.from({ length: rows }, row) };
}

function gridOfTensor(caller: string, name: string, tensor: TensorFlowTensor): Grid {
  const data = tensor.dataSync();
  const pair = (_: unknown, at: number) => [data[2 * at], data[2 * at + 1]];
  const entries = tensor.dtype === 'complex64' ? Array.from({ length: data.length / 2 }, pair) : data;
  return gridOfFlatRows(caller, name, tensor.shape, entries);
}

type Described = Partial<Record<'shape' | 'dims' | 'data' | 'stride' | 'strides' | 'order' | 'type', unknown>>;

/** What says that `data` is not plain numbers, row after row. To read it so would give another matrix in silence. */
function otherLayout({ data, stride, strides = stride, order, type }: Described, shape: ArrayLike<number>) {
  if (type === 'float16' && arrayType(data) === 'Uint16Array') return 'the bits of half-precision numbers';
  if (order === 'column-major' || order === 'F') return 'column-major data';
  const isStrided = isList(strides) && strides.length > 0 && strides[0] !== (shape[1] ?? 1);
  return isStrided ? 'strided data' : undefined;
}

/** The forms that tell their shape, which may have any number of dimensions. */
function gridOfShaped(caller: string, name: string, input: Described): Grid | undefined {
  const sizes = input.shape ?? input.dims;
  if (!isList(sizes)) return undefined;
  const shape = Array.from(sizes as ArrayLike<number>);
  if (has<TensorFlowTensor>(input, 'dataSync')) return gridOfTensor(caller, name, input);
  if (has<NumpyArray>(input, 'dtype', 'toArray') && shape.length > 0) {
    const grid = { ...gridOfList(caller, name, input.toArray() as unknown[]), shape };
    return String(input.dtype).endsWith('int64') ? withNumbers(grid) : grid;
  }
  if (has<Ndarray>(input, 'shape', 'get')) {
    return { shape, entry: shape.length === 1 ? (i) => input.get(i) : (i, j) => input.get(i, j) };
  }
  if (!isList(input.data)) return undefined;
  const layout = otherLayout(input, shape);
  if (layout) throw new TypeError(`${caller}: ${name} has ${layout}, but data must hold numbers, row after row`);
  return gridOfFlatRows(caller, name, shape, input.data);
}

function gridOfObject(caller: string, name: string, input: object): Grid | undefined {
  if (has<MathjsMatrix>(input, 'size', 'toArray') && typeof input.size === 'function') {
    return { ...gridOfList(caller, name, input.toArray()), shape: input.size() };
  }
  if (has<MlMatrix>(input, 'rows', 'columns', 'get')) {
    return { shape: [input.rows, input.columns], entry: (i, j) => input.get(i, j) };
  }
  if (has<ThreeMatrix>(input, 'elements') && isList(input.elements) && [4, 9, 16].includes(input.elements.length)) {
    const n = Math.sqrt(input.elements.length);
    return { shape: [n, n], entry: (i, j) => input.elements[i + j * n] };
  }
  if (has<ThreeVector>(input, 'x', 'y', 'getComponent')) {
    return { shape: ['w' in input ? 4 : 'z' in input ? 3 : 2], entry: (i) => input.getComponent(i) };
  }
  return gridOfShaped(caller, name, input);
}

export function gridOf(caller: string, name: string, input: unknown): Grid {
  if (isList(input)) return gridOfList(caller, name, input);
  const grid = typeof input === 'object' && input !== null && gridOfObject(caller, name, input);
  if (grid) return grid;
  const packages = 'ml-matrix, mathjs, ndarray, numpy-ts, TensorFlow.js or three.js';
  const forms = `an array of rows, a Matrix, {shape, data}, or a matrix of ${packages}`;
  throw new TypeError(`${caller}: ${name} is ${show(input)}, but must be ${forms}`);
}

/** The two parts of a complex entry, not yet checked; `undefined` for any other value. */
export function complexParts(entry: unknown): ArrayLike<unknown> | undefined {
  if (isList(entry)) return entry.length === 2 ? entry : undefined;
  return has<{ re: unknown; im: unknown }>(entry, 're', 'im') ? [entry.re, entry.im] : undefined;
}
