// The forms that a tensor comes in, and the one that it goes out in.
import { show } from '../../lib/core/show.js';
import { isList } from './forms.js';

type Nested = number | ArrayLike<Nested>;
export type NestedArray = number[] | NestedArray[];

/** Nested arrays, a `Tensor`, a mathjs matrix, or an ndarray of stdlib or scijs. */
export type TensorLike =
  | ArrayLike<Nested>
  | Pick<Tensor, 'shape' | 'data'>
  | { toArray(): unknown[] }
  | { readonly shape: ArrayLike<number>; get(...indices: number[]): unknown };

const placeOf = (shape: readonly number[], indices: number[]) =>
  indices.reduceRight((at, i, mode) => at * shape[mode] + i, 0);

/** A dense real tensor. Like a `Matrix`, it can be posted to a worker, and is still taken as input there. */
export class Tensor {
  readonly shape: readonly number[];
  /** The entries, with the first index fastest. */
  readonly data: Float64Array;

  constructor(shape: readonly number[], data: Float64Array) {
    this.shape = shape;
    this.data = data;
  }

  /** Indices count from 0. */
  get(...indices: number[]): number {
    const { shape, data } = this;
    if (indices.length === shape.length && indices.every((i, mode) => i >>> 0 === i && i < shape[mode])) {
      return data[placeOf(shape, indices)];
    }
    throw new RangeError(
      `Tensor: (${indices.map(show).join(', ')}) is no entry of a ${shape.join('×')} tensor; indices count from 0`,
    );
  }

  toArray(): NestedArray {
    const nest = (indices: number[]): Nested =>
      indices.length === this.shape.length
        ? this.get(...indices)
        : Array.from({ length: this.shape[indices.length] }, (_, i) => nest([...indices, i]));
    return nest([]) as NestedArray;
  }
}

/** Any form, seen the same way. The entries are not yet checked. */
interface Source {
  shape: number[];
  entry(indices: number[]): unknown;
}

/** Deeper than any tensor that fits in memory. An array that holds itself stops here. */
const DEEPEST = 64;

function nestedSource(caller: string, list: ArrayLike<unknown>): Source {
  const shape: number[] = [];
  for (let part: unknown = list; isList(part) && shape.length < DEEPEST; part = part[0]) shape.push(part.length);
  const descend = (part: unknown, i: number, mode: number, indices: number[]) => {
    if (isList(part) && part.length === shape[mode]) return part[i];
    const found = isList(part) ? `has length ${part.length}` : `is ${show(part)}`;
    throw new RangeError(
      `${caller}: t[${indices.slice(0, mode).join('][')}] ${found}, but must be an array of length ${shape[mode]}: the tensor is ragged`,
    );
  };
  return { shape, entry: (indices) => indices.reduce(descend, list) };
}

function sourceOf(caller: string, input: unknown): Source {
  if (isList(input)) return nestedSource(caller, input);
  const form = Object(input);
  if (isList(form.shape)) {
    const shape = Array.from<number>(form.shape);
    if (typeof form.get === 'function') return { shape, entry: (indices) => form.get(...indices) };
    if (isList(form.data) && form.data.length === shape.reduce((size, n) => size * n, 1))
      return { shape, entry: (indices) => form.data[placeOf(shape, indices)] };
  }
  if (typeof form.toArray === 'function') return nestedSource(caller, form.toArray());
  throw new TypeError(
    `${caller}: t is ${show(input)}, but must be nested arrays, a mathjs matrix, an ndarray, or a shape with all its data`,
  );
}

/** A checked copy of an n×n×…×n tensor with three or more modes. */
export function readCubicalTensor(caller: string, input: TensorLike): Tensor {
  const { shape, entry } = sourceOf(caller, input);
  if (shape.length === 1 && shape[0] === 0) return new Tensor([0, 0, 0], new Float64Array(0));
  const [n] = shape;
  if (shape.length < 3 || shape.some((size) => size !== n)) {
    throw new RangeError(
      `${caller}: t has the shape ${shape.join('×')}, but must have three or more modes, all of one size`,
    );
  }
  const data = new Float64Array(n ** shape.length).map((_, at) => {
    const indices = shape.map((_, mode) => Math.floor(at / n ** mode) % n);
    const value = entry(indices);
    if (Number.isFinite(value)) return value as number;
    const Kind = typeof value === 'number' ? RangeError : TypeError;
    throw new Kind(`${caller}: t[${indices.join('][')}] is ${show(value)}, but must be a finite real number`);
  });
  return new Tensor(shape, data);
}
