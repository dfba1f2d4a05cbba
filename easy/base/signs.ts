import { readReals, type VectorLike } from './input.js';

/** The diagonal of J, for a matrix `name` with n columns. */
export function readSigns(caller: string, input: VectorLike, name: string, n: number): Int32Array {
  const signs = readReals(caller, 'signs', input);
  if (signs.length !== n) {
    throw new RangeError(`${caller}: signs has length ${signs.length}, but needs ${n}: one for each column of ${name}`);
  }
  const at = signs.findIndex((sign) => Math.abs(sign) !== 1);
  if (at >= 0) throw new RangeError(`${caller}: signs has ${signs[at]} in entry ${at + 1}, but a sign must be 1 or -1`);
  return Int32Array.from(signs);
}
