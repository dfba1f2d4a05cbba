// Calls by argument name, so that one caller serves a real routine and its complex twin, whose lists differ.
import { signatureOf, type Argument, type Library, type Value } from './signatures.js';

/** Arguments by name. Those that the routine does not take are ignored. */
export type Named = Record<string, Value>;

/** The arguments of one call in order, and its arrays by name. */
export interface Call {
  args: Value[];
  floats: Record<string, Float64Array>;
  ints: Record<string, Int32Array>;
}

const is = (letter: string, letters: string) => Number(letters.includes(letter[0].toUpperCase()));
const mat = (ld: number, rows: number, cols: number) => (rows > 0 && cols > 0 ? ld * (cols - 1) + rows : 0);
const op = (trans: string, ld: number, rows: number, cols: number) =>
  is(trans, 'TC') ? mat(ld, cols, rows) : mat(ld, rows, cols);
const helpers = { is, mat, op, min: Math.min, max: Math.max };

const formulas = new Map<string, (scalars: Named) => number>();

function evaluate(formula: string, scalars: Named): number {
  if (!formulas.has(formula)) {
    const variables = [...new Set(formula.match(/\b[a-z]\w*\b(?!\()/g))];
    const make = new Function(`{${Object.keys(helpers)}}`, `return ({${variables}}) => ${formula}`);
    formulas.set(formula, make(helpers));
  }
  return Math.max(0, formulas.get(formula)!(scalars));
}

function leastArray({ type, length }: Argument, scalars: Named): Value {
  const entries = evaluate(length!, scalars);
  return type === 'i' || type === 'b'
    ? new Int32Array(entries)
    : new Float64Array(type === 'z' ? 2 * entries : entries);
}

/** Puts named arguments in order. An array that is left out is made, at its least length. */
export function arrange(routine: string, given: Named): Call {
  const call: Call = { args: [], floats: {}, ints: {} };
  for (const argument of signatureOf(routine)) {
    const { name, length } = argument;
    if (length === undefined && !(name in given)) throw new Error(`${routine}: no value is given for ${name}`);
    const value = given[name] ?? leastArray(argument, given);
    call.args.push(value);
    if (value instanceof Float64Array) call.floats[name] = value;
    if (value instanceof Int32Array) call.ints[name] = value;
  }
  return call;
}

/** As `arrange`, but an `lwork`, `lrwork` or `liwork` that is left out comes from a workspace query. */
export function prepare(library: Library, routine: string, given: Named): Call {
  const names = signatureOf(routine).map(({ name }) => name);
  const asked = names.filter((name) => /^l[ri]?work$/.test(name) && !(name in given));
  if (asked.length === 0) return arrange(routine, given);
  const withSizes = (size: (array: string) => number) =>
    arrange(routine, { ...given, ...Object.fromEntries(asked.map((name) => [name, size(name.slice(1))])) });
  const query = withSizes(() => -1);
  library[routine](...query.args);
  return withSizes((array) => (query.floats[array] ?? query.ints[array])[0]);
}

/** Prepares a call and makes it. */
export function invoke(library: Library, routine: string, given: Named): Call {
  const call = prepare(library, routine, given);
  library[routine](...call.args);
  return call;
}
