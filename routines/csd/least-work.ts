// The least workspace that Fortran's CSD drivers accept. It follows from how they lay out their arrays, and is kept so
// that a call is refused here exactly when it is there.
import type { Arguments } from '../call/arguments.js';
import type { Call } from '../call/call.js';

type WorkArgs = Arguments<'lwork +lrwork'>;

const slots = (length: number): number => Math.max(1, length);

/** `reduction` is the need of the first stage, factors of the reflectors included; r is the number of angles. */
function checkWork<Args extends WorkArgs>(call: Call<Args>, reduction: number, r: number, overlaid: boolean): void {
  const phi = slots(r - 1);
  const iteration = 4 * (slots(r) + slots(r - 1)) + slots(8 * r);
  if (call.width === 1) return call.workspace('lwork', 1 + phi + Math.max(reduction, overlaid ? iteration : 0));
  call.workspace('lwork', 1 + reduction);
  call.workspace('lrwork', 1 + phi + iteration);
}

export function checkCsdWork<Args extends WorkArgs>(call: Call<Args>, m: number, p: number, q: number): void {
  const r = Math.min(p, m - p, q, m - q);
  const other = Math.min(q, m - q) === r ? p : q;
  const taus = slots(other) + slots(m - other) + slots(r) + slots(m - r);
  const iteration = call.width === 1 ? 4 * (slots(r) + slots(r - 1)) + slots(8 * r) : 0;
  checkWork(call, taus + Math.max(slots(m - r), iteration), r, false);
}

export function checkTwoByOneWork<Args extends WorkArgs>(call: Call<Args>, m: number, p: number, q: number): void {
  const r = Math.min(p, m - p, q, m - q);
  let reflecting = m + Math.max(p, m - p, q + 1);
  if (r === q) reflecting = Math.max(p, m - p, q);
  else if (r === p) reflecting = Math.max(p, m - p + 1, q);
  else if (r === m - p) reflecting = Math.max(p + 1, m - p, q);
  checkWork(call, slots(p) + slots(m - p) + slots(q) + slots(reflecting), r, true);
}
