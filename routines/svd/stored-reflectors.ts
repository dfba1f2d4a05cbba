import { band, type Matrix } from '../../lib/core/matrix.js';
import type { Floats } from '../call/arguments.js';
import type { Argument, Call } from '../call/call.js';

type Stored = { k: number; a: Floats; tau: Floats };

/** Checks the parts of `a` and `tau` that hold the reflectors of Q, or of P, and returns `tau`. */
export function readReflectors<Args extends Stored>(call: Call<Args>, isQ: boolean, a: Matrix): Argument {
  const { k } = call.args;
  const order = isQ ? a.rows : a.cols;
  const count = Math.min(order, k);
  const skip = Number(isQ ? order < k : order <= k);
  if (isQ) call.finite('a', a.columns(0, count), band(undefined, -1 - skip));
  else call.finite('a', a.block(0, 0, count), band(1 + skip));
  return call.vector('tau', count, 'read', band(skip + 1 - count));
}
