// Each message starts with the easy call, `caller`, and names the argument. Rows and columns count from 1.
import { skipFinite } from '../../lib/core/scalars.js';
import { show } from '../../lib/core/show.js';

interface Size {
  rows: number;
  cols: number;
}

const SIDES = { rows: 'rows', cols: 'columns' };

export const cellName = (i: number, j: number): string => `row ${i + 1}, column ${j + 1}`;

export function requireWhole(caller: string, name: string, value: number, most: number = Infinity): void {
  if (Number.isInteger(value) && value >= 0 && value <= most) return;
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  const range = most === Infinity ? 'from 0 up' : `from 0 to ${most}`;
  throw new Kind(`${caller}: ${name} is ${show(value)}, but must be a whole number ${range}`);
}

export function requireSquare(caller: string, name: string, { rows, cols }: Size): void {
  if (rows !== cols) throw new RangeError(`${caller}: ${name} is ${rows}×${cols}, but must be square`);
}

/** Checks that `side` of the first of two matrices is `otherSide` of the second: `requireMatch('f', { a, b }, 'rows')`. */
export function requireMatch(
  caller: string,
  pair: Record<string, Size>,
  side: keyof Size,
  otherSide: keyof Size = side,
): void {
  const [[name, a], [otherName, b]] = Object.entries(pair);
  if (a[side] === b[otherSide]) return;
  const sizes = `${name} is ${a.rows}×${a.cols} and ${otherName} is ${b.rows}×${b.cols}`;
  const rule = `${otherName} must have as many ${SIDES[otherSide]} as ${name} has ${SIDES[side]}`;
  throw new RangeError(
    `${caller}: ${sizes}, but ${side === otherSide ? `they must have the same number of ${SIDES[side]}` : rule}`,
  );
}

/** The error for a routine's `info`. Only a handler given to `setXerbla` lets a negative one come this far. */
export const failure = (caller: string, method: string, info: number): Error =>
  new Error(`${caller}: ${method} ${info > 0 ? `did not converge (info = ${info})` : `refused its argument ${-info}`}`);

export const notConverged = (caller: string, method: string): Error =>
  new Error(`${caller}: ${method} did not converge`);

/** Codes that mean something else, such as a singular matrix, come first. */
export function requireConverged(caller: string, method: string, info: number): void {
  if (info !== 0) throw failure(caller, method, info);
}

/** The place of the first NaN or infinity, or −1. */
export function firstNotFinite(data: Float64Array): number {
  for (let at = skipFinite(data, 0, data.length); at < data.length; at++) if (data[at] - data[at] !== 0) return at;
  return -1;
}

/** Refuses results, called `what`, that have left the range of doubles because the argument `name` is too large. */
export function requireInRange(caller: string, what: string, name: string, ...results: Float64Array[]): void {
  if (results.every((list) => firstNotFinite(list) < 0)) return;
  throw new RangeError(`${caller}: ${what} overflows; scale ${name} down`);
}
