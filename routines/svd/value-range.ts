// The singular values that `gesvdx` and `bdsvdx` are asked for, and the room for their vectors.
import type { Subset } from '../../lib/symmetric/subsets/bisection.js';
import type { Floats } from '../call/arguments.js';
import type { Call } from '../call/call.js';
import type { Name } from '../call/checks.js';

type Bounds = Record<'vl' | 'vu' | 'il' | 'iu', number>;

/** Checks the bounds that the letter of `range` calls for, among k values. The first value is the largest. */
export function checkRange<Args extends Bounds>(call: Call<Args>, range: string, k: number): Subset {
  const { vl, vu, il, iu } = call.args;
  if (range === 'A' || !(k > 0)) return { first: 0, count: k };
  if (range === 'V') {
    call.require('vl', typeof vl === 'number' && vl >= 0, 'at least 0');
    call.require('vu', typeof vu === 'number' && vu > vl, `a number above vl = ${vl}`);
    return { above: vl, upTo: vu };
  }
  call.between('il', 1, k, 'the number of values');
  call.atLeast('iu', il, 'il');
  call.between('iu', 1, k, 'the number of values');
  return { first: k - iu, count: iu - il + 1 };
}

/**
 * The columns to declare for the vectors. The size of a subset by value shows only during the run, and the caller may
 * have just that room: so it is as many of the k as the array holds.
 */
export function columnsFor<Args extends object>(
  call: Call<Args>,
  subset: Subset,
  name: Name<Args>,
  rows: number,
  ld: number,
  k: number,
): number {
  if ('count' in subset || k === 0) return 'count' in subset ? subset.count : 0;
  const array: Floats = call.floats(name, call.width * rows);
  return Math.min(k, 1 + Math.floor((array.length / call.width - rows) / ld));
}

export function requireRoom<Args extends object>(
  call: Call<Args>,
  name: Name<Args>,
  room: number,
  count: number,
): void {
  if (room < count) call.refuse(name, `has room for ${room} vectors, but ${count} values lie between vl and vu`);
}

/** Writes `ns`, and the list of vectors that failed, which is all or none. Returns `info`. */
export function report(ns: Int32Array, iwork: Int32Array, count: number, converged: boolean): number {
  ns[0] = count;
  for (let j = 0; j < count; j++) iwork[j] = converged ? 0 : j + 1;
  return converged ? 0 : count;
}
