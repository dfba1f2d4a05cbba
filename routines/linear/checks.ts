// Checks that many routines for linear systems share.
import type { Floats } from '../call/arguments.js';
import type { Call } from '../call/call.js';
import type { Name } from '../call/checks.js';

export interface Square {
  n: number;
}

/** Leading dimensions of matrices with n rows. */
export function checkLeading<Args extends Square>(call: Call<Args>, ...names: Name<Args>[]): void {
  for (const name of names) call.leading(name, call.args.n, 'n');
}

/** Checks the work arrays of fixed length: `work` and `rwork` hold the given multiples of n entries, and `iwork` n. */
export function checkWork<Args extends Square & { work?: Floats; iwork?: Int32Array; rwork?: Floats }>(
  call: Call<Args>,
  { real = 0, complex = 0, rwork = 1 }: { real?: number; complex?: number; rwork?: number },
): void {
  const { n } = call.args;
  if (call.has('work')) call.fixedWork('work', call.width === 1 ? real * n : 2 * complex * n);
  if (call.has('iwork')) call.integers('iwork', n);
  if (call.has('rwork')) call.fixedWork('rwork', rwork * n);
}

/** The exchanges of an elimination that has `below` rows to choose from under each pivot. */
export function givenExchanges<Args extends Square & { ipiv?: Int32Array }>(
  call: Call<Args>,
  below: number = call.args.n,
): Int32Array {
  const { n } = call.args;
  const ipiv = call.integers('ipiv', n);
  for (let i = 1; i <= n; i++) {
    const [row, last] = [ipiv[i - 1], Math.min(n, i + below)];
    if (row >= i && row <= last) continue;
    call.refuse('ipiv', `has ${row} in entry ${i}, but that step can only have chosen a row from ${i} to ${last}`);
  }
  return ipiv;
}
