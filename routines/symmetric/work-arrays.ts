// The work arrays of the group. Scratch is kept inside, so only their lengths are checked.
import type { Floats } from '../call/arguments.js';
import type { Call } from '../call/call.js';

interface Lengths {
  lwork: number;
  lrwork?: number;
  liwork: number;
}

/** The least `lwork` of the real routine; `lwork` and `lrwork` of the complex one; and `liwork`. */
export type LeastWork = [real: number, complex: number, lrwork: number, liwork: number];

export function checkLengths<Args extends Lengths>(call: Call<Args>, [real, complex, lrwork, liwork]: LeastWork): void {
  call.workspace('lwork', Math.max(1, call.width === 1 ? real : complex));
  if (call.has('lrwork')) call.workspace('lrwork', Math.max(1, lrwork));
  call.workspace('liwork', Math.max(1, liwork));
}

/** For the divide-and-conquer drivers, which differ in `lwork` alone. It is given for the real and the complex routine. */
export function checkDivideLengths<Args extends Lengths & { n: number }>(
  call: Call<Args>,
  vectors: boolean,
  [real, complex]: [number, number],
): void {
  const { n } = call.args;
  checkLengths(
    call,
    n <= 1 ? [1, 1, 1, 1] : [real, complex, vectors ? 1 + 5 * n + 2 * n * n : n, vectors ? 3 + 5 * n : 1],
  );
}

/** The entries of `work` in the real routine, and of `work` and `rwork` in the complex one. */
export function fixedWork<Args extends { work: Floats; rwork?: Floats }>(
  call: Call<Args>,
  real: number,
  complex: number,
  rwork: number = 0,
): void {
  call.fixedWork('work', call.width === 1 ? real : 2 * complex);
  if (call.has('rwork')) call.fixedWork('rwork', rwork);
}
