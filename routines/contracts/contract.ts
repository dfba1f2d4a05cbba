import type { Call } from '../call/call.js';

/** A body that has yet to move into the file of its family. */
/* @__NO_SIDE_EFFECTS__ */
export function contract<Args extends object>(body: (call: Call<Args>) => number): (call: object) => number {
  return body as (call: object) => number;
}
