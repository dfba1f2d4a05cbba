import type { Call } from '../call/call.js';

/** The diagonal of J. */
export function signsOf<Args extends { jsign: Int32Array }>(call: Call<Args>, n: number): Int32Array {
  const signs = call.integers('jsign', n);
  const at = signs.findIndex((sign) => Math.abs(sign) !== 1);
  if (at >= 0) call.refuse('jsign', `has ${signs[at]} in entry ${at + 1}, but a sign must be 1 or -1`);
  return signs;
}
