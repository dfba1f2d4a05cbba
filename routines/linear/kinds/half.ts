// One triangle of a square matrix, in any of the three storages.
import { type Band, band } from '../../../lib/core/matrix.js';
import type { Argument, Call } from '../../call/call.js';
import type { Name } from '../../call/checks.js';
import type { Square } from '../checks.js';
import { accessFor, inputPart, type Role } from './kind.js';

/** Only the routines for a band have `kd`. */
export interface Halved extends Square {
  kd?: number;
}

export interface Half {
  readonly a: Argument;
  readonly part: Band;
}

export function checkHalfBand<Args extends Square & { kd: number }>(call: Call<Args>, ...names: Name<Args>[]): void {
  for (const name of names) call.atLeast(name, call.args.kd + 1, 'kd + 1');
}

/**
 * Declares the triangle in `name`, which is packed if it ends in p, as `ap` and `afp` do. Its input is the diagonals
 * from `first` to `last`, counted outward from the main one.
 */
export function half<Args extends Halved>(
  call: Call<Args>,
  name: Name<Args>,
  lower: boolean,
  role: Role,
  first: number = 0,
  last: number = call.args.kd ?? call.args.n,
): Half {
  const { n, kd } = call.args;
  const part = lower ? band(0 - last, 0 - first) : band(first, last);
  const [access, input] = [accessFor(role), inputPart(role, part)];
  if (kd !== undefined) return { a: call.band(name, n, n, lower ? kd : 0, lower ? 0 : kd, access, 0, input), part };
  if (name.endsWith('p')) return { a: call.packed(name, n, lower, access, input), part };
  return { a: call.matrix(name, n, n, access, input), part };
}
