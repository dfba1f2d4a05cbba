// Calls a routine by argument name, once as a tidy caller would and once as an awkward one, and compares the two.
import * as routines from '../../routines/index.js';
import { prepare, type Named } from '../fortran/call.js';
import { signatureOf, type Library, type Value } from '../fortran/signatures.js';
import { zeros, type Dense, type Width } from '../matgen/dense.js';

export const library = routines as unknown as Library;

/** A matrix stands for its array and its leading dimension. Arrays and work sizes that are left out are made. */
export type Given = Record<string, Value | (Dense & { blank?: true })>;

export interface Result {
  /** Or the result of a function. */
  info: number;
  matrices: Record<string, Dense>;
  floats: Record<string, Float64Array>;
  ints: Record<string, Int32Array>;
  letters: Record<string, string[]>;
}

/** A matrix that the routine is to write. */
export const blank = (rows: number, cols: number, width: Width): Dense & { blank: true } => ({
  ...zeros(rows, cols, width),
  blank: true,
});

export const isDense = (value: Given[string]): value is Dense => typeof value === 'object' && 'rows' in value;

/** Fresh copies of the arguments, with each matrix as an array and a leading dimension. */
export function flatten(given: Given): Named {
  const named: Named = {};
  for (const [name, value] of Object.entries(given)) {
    if (isDense(value))
      Object.assign(named, { [name]: value.data.slice(), [`ld${name}`]: given[`ld${name}`] ?? value.ld });
    else named[name] = typeof value === 'object' ? value.slice() : value;
  }
  return named;
}

/** Calls a routine once, and leaves `given` as it was. Results in single precision come back widened. */
export function runOnce(routine: string, given: Given, of: Library = library): Result {
  const { args, floats, ints, letters } = prepare(of, routine, flatten(given));
  const info = of[routine](...args) as number;
  for (const [name, array] of Object.entries(floats))
    if (array.BYTES_PER_ELEMENT === 4) floats[name] = Float64Array.from(array);
  const matrices: Result['matrices'] = {};
  for (const [name, value] of Object.entries(given)) {
    if (isDense(value)) matrices[name] = { ...zeros(value.rows, value.cols, value.width), data: floats[name] };
  }
  return { info, matrices, floats, ints, letters };
}

const SENTINEL = -7.25 * 2 ** 77;
const MARGIN = 3;

/** Lays `data` out in a field of sentinels, in columns of `height` doubles that lie `step` apart. */
function embed(data: Float64Array, height: number, step: number, fillWithNaN: boolean) {
  const place = (k: number) => MARGIN + Math.floor(k / height) * step + (k % height);
  const end = data.length > 0 ? place(data.length - 1) + 1 : MARGIN;
  const field = new (data.constructor as typeof Float64Array)(end + MARGIN).fill(SENTINEL);
  data.forEach((value, k) => (field[place(k)] = fillWithNaN ? NaN : value));
  return {
    view: field.subarray(MARGIN, end),
    entries: () => data.map((_, k) => field[place(k)]),
    intact: () => field.filter((value) => value === SENTINEL).length === field.length - data.length,
  };
}

/**
 * As `runOnce`, but also checks that nothing changes with leading dimensions above the least, arrays that are views,
 * and NaN in all outputs and workspace; and that nothing outside a matrix is written. Outputs that the routine need
 * not write in full are named in `partlyWritten`.
 */
export function run(routine: string, given: Given, partlyWritten: string[] = []): Result {
  const tidy = runOnce(routine, given);
  const named = flatten(given);
  const { args, floats } = prepare(library, routine, named);
  const names = signatureOf(routine).map(({ key }) => key);
  const fields = Object.entries(floats).map(([name, data]) => {
    const value = given[name];
    const padded = value !== undefined && isDense(value) && names.includes(`ld${name}`);
    const [height, step] = padded ? [value.ld * value.width, (value.ld + 3) * value.width] : [data.length, 0];
    const field = embed(data, height, step, value === undefined || (isDense(value) && 'blank' in value));
    args[names.indexOf(name)] = field.view;
    if (padded) args[names.indexOf(`ld${name}`)] = value.ld + 3;
    return { name, ...field };
  });
  expect(library[routine](...args)).toEqual(tidy.info);
  for (const { name, entries, intact } of fields) {
    if (!intact()) throw new Error(`${routine} wrote outside ${name}`);
    if (/^[rcs]?work$/.test(name)) continue;
    const expected = tidy.floats[name];
    const excused = (value: number, k: number) => partlyWritten.includes(name) && value !== value && expected[k] === 0;
    const at = entries().findIndex((value, k) => !Object.is(value, expected[k]) && !excused(value, k));
    if (at >= 0)
      throw new Error(`${routine}: ${name}[${at}] is ${expected[at]}, but ${entries()[at]} amid NaN and padding`);
  }
  return tidy;
}
