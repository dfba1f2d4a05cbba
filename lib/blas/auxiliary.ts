// Norms, scaling and reflectors on the caller's arrays, in either precision.
import { Matrix } from '../core/matrix.js';
import { type Complex, isSafeSquare, SAFE_MIN, scaleToUnit } from '../core/scalars.js';
import { Spare } from '../core/spare.js';
import { makeReflector } from '../primitives/householder/reflector.js';
import type { Field, Floats, Layout } from './layout.js';
import { partLoops, vectorLoops } from './precisions.js';

const spare = /* @__PURE__ */ new Spare();

export type Norm = 'max' | 'columns' | 'rows' | 'frobenius';

/** What a matrix has beside the entries of a strict triangle. */
export interface Remainder {
  /** Whether the other triangle has the same moduli, and is not zero. */
  readonly mirrored: boolean;
  /** The modulus of entry (j, j). */
  diagonal(j: number): number;
}

/** A norm of the entries that count in `a`, and of the `rest`. It is NaN if an entry is. */
export function normOf(field: Field, kind: Norm, a: Layout, rest?: Remainder): number {
  const [{ width }, loops] = [field, partLoops(field)];
  const order = rest ? Math.min(a.rows, a.cols) : 0;
  const mirrored = rest?.mirrored ?? false;
  let largest = 0;
  if (kind === 'max') {
    for (let j = 0; j < order; j++) largest = Math.max(largest, rest!.diagonal(j));
    return Math.max(largest, loops.largestIn(width, a));
  }
  if (kind === 'frobenius') {
    const squares = (factor: number): number => {
      let sum = 0;
      for (let j = 0; j < order; j++) sum += (factor * rest!.diagonal(j)) ** 2;
      return sum + (mirrored ? 2 : 1) * loops.squaresIn(width, factor, a);
    };
    const sum = squares(1);
    if (isSafeSquare(sum) || sum !== sum) return Math.sqrt(sum);
    const factor = scaleToUnit(normOf(field, 'max', a, rest));
    return Math.sqrt(squares(factor)) / factor;
  }
  const count = kind === 'rows' ? a.rows : a.cols;
  const sums = spare.doubles(count);
  for (let j = 0; j < count; j++) sums[j] = j < order ? rest!.diagonal(j) : 0;
  loops.addModuli(width, a, mirrored || kind === 'rows', mirrored || kind === 'columns', sums);
  for (let j = 0; j < count; j++) largest = Math.max(largest, sums[j]);
  return largest;
}

const LEAP = 2 ** 1000;

/** Multiplies by to/from, also where that ratio is out of range. No step goes past the final size. */
export function scaleByRatio(field: Field, from: number, to: number, a: Layout): void {
  const { scalePart } = partLoops(field);
  const size = Math.abs(to / from);
  const isPlain = to === 0 || !Number.isFinite(from) || !Number.isFinite(to) || (size >= SAFE_MIN && size < Infinity);
  if (isPlain) return scalePart(field.width, to / from, a);
  // The one step that rounds is made while the entries are furthest from underflow.
  if (size > 1) {
    scalePart(field.width, LEAP, a);
    scaleByRatio(field, from * LEAP, to, a);
  } else {
    scaleByRatio(field, from, to * LEAP, a);
    scalePart(field.width, 1 / LEAP, a);
  }
}

/** `makeReflector`, for a vector of n ≥ 1 entries whose first is in `head`, and the others in `tail`. */
export function reflectorOf(field: Field, n: number, head: Floats, tail: Floats, inc: number): Complex {
  const [{ width }, { gather, scatter }] = [field, vectorLoops(field)];
  const room = spare.doubles(width * n);
  const rest = room.subarray(width);
  gather(width, 1, head, 1, room);
  gather(width, n - 1, tail, inc, rest);
  const tau = makeReflector(Matrix.of(room, n, 1, width));
  scatter(width, 1, room, head, 1);
  scatter(width, n - 1, rest, tail, inc);
  return tau;
}
