// Copies a call's arguments into forms that can be posted. The worker checks them, so errors read as in a direct call.
import { gridOf, hasMatrixFields, isList } from '../easy/base/forms.js';
import { precisionOf } from '../easy/base/single.js';
import { FUNCTION } from './messages.js';

/** Other packages' matrices keep their entries behind these. */
const ACCESSORS = ['get', 'toArray', 'dataSync', 'getComponent'];
/** Deeper than any tensor that fits in memory. An array that holds itself stops here. */
const DEEPEST = 70;
/** From this length a list of numbers is quicker to post as a typed array. */
const LONG = 32;

type Foreign = { shape?: ArrayLike<number>; toArray?(): unknown; get?(...indices: number[]): unknown };

function nest(input: Foreign, indices: number[]): unknown {
  if (indices.length === input.shape!.length) return input.get!(...indices);
  return Array.from({ length: input.shape![indices.length] }, (_, i) => nest(input, [...indices, i]));
}

function plainForm(caller: string, input: Foreign): unknown {
  if (isList(input.shape) && input.shape.length > 2 && input.get) return nest(input, []);
  const { shape, entry } = gridOf(caller, 'an argument', input);
  if (shape.length > 2) return input.toArray?.() ?? { shape, data: [] };
  const [rows, cols = 1] = shape;
  const data = Array.from({ length: rows * cols }, (_, at) => entry(Math.floor(at / cols), at % cols));
  return { shape, data, dtype: precisionOf(input).single ? 'float32' : 'float64' };
}

export class Snapshot {
  readonly args: unknown[];
  /** The memory of the copies, which can be handed over. */
  readonly buffers: ArrayBuffer[] = [];
  /** The function among the arguments, if there is one. */
  callback: ((...parts: unknown[]) => unknown) | undefined = undefined;

  constructor(
    private readonly caller: string,
    args: unknown[],
  ) {
    this.args = args.map((value) => this.copy(value, 0));
  }

  private copy(value: unknown, depth: number): unknown {
    if (typeof value === 'function') return ((this.callback = value as () => unknown), FUNCTION);
    if (typeof value !== 'object' || value === null) return typeof value === 'symbol' ? String(value) : value;
    if (depth > DEEPEST) throw new TypeError(`${this.caller}: an argument holds itself, or is nested too deeply`);
    if (Array.isArray(value)) {
      const numbers = value.length >= LONG && value.findIndex((item) => typeof item !== 'number') < 0;
      return numbers ? this.own(new Float64Array(value)) : Array.from(value, (item) => this.copy(item, depth + 1));
    }
    // The constructor copies also where `slice` does not, as in Node's Buffer.
    if (isList(value)) return this.own(new (value.constructor as typeof Float64Array)(value as Float64Array));
    const members = value as Record<string, unknown>;
    if (!hasMatrixFields(value) && ACCESSORS.some((name) => typeof members[name] === 'function')) {
      return this.copy(plainForm(this.caller, value), depth + 1);
    }
    return Object.fromEntries(Object.entries(members).map(([key, item]) => [key, this.copy(item, depth + 1)]));
  }

  private own(array: Float64Array<ArrayBuffer>): Float64Array {
    // Handing over costs more than copying, for the many short rows of a matrix.
    if (array.byteLength > 2 ** 16) this.buffers.push(array.buffer);
    return array;
  }
}
