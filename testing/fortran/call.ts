// Calls by argument name, so that one caller serves all members of a family, whose lists and arrays differ.
import type { LapackError } from '../../index.js';
import { arrayOf, descriptionOf, isLetter, signatureOf, type Library, type Value } from './signatures.js';
import { loadPackage } from './system.js';

/** Arguments by name. Those that the routine does not take are ignored. */
export type Named = Record<string, Value>;

/** The arguments of one call in order, and its arrays by name. In single precision the `floats` are `Float32Array`s. */
export interface Call {
  args: Value[];
  floats: Record<string, Float64Array>;
  ints: Record<string, Int32Array>;
  letters: Record<string, string[]>;
}

/** The refusal that the built package has for a call, if any. */
function refusalOf(routine: string, args: Value[]): LapackError | undefined {
  const lapack = loadPackage();
  let refusal: LapackError | undefined;
  const previous = lapack.setXerbla((_routine, _position, error) => (refusal = error));
  try {
    lapack[routine](...args);
  } finally {
    lapack.setXerbla(previous);
  }
  return refusal;
}

/** Lengthens the arrays at `positions` for as long as the package asks for more. An empty `info` keeps it from running. */
function lengthen(routine: string, args: Value[], positions: number[]): void {
  const description = descriptionOf(routine);
  const trial = args.map((value, at) => {
    if (description.parameters[at].name === 'info') return new Int32Array(0);
    return typeof value === 'object' ? value.slice() : value;
  });
  for (let refusal; (refusal = refusalOf(routine, trial));) {
    const at = refusal.argument - 1;
    const needed = /has length \d+, but needs (\d+)/.exec(refusal.message);
    if (!needed || !positions.includes(at)) return;
    const Type = arrayOf(description, description.parameters[at]);
    [args[at], trial[at]] = [new Type(Number(needed[1])), new Type(Number(needed[1]))];
  }
}

/**
 * Puts named arguments in order. An array that is left out is made, at its least length. A `Float64Array` is rounded for
 * a routine in single precision, and a number may stand for a complex scalar.
 */
export function arrange(routine: string, given: Named): Call {
  const description = descriptionOf(routine);
  const unsized: number[] = [];
  const args = description.parameters.map((argument, at): Value => {
    const { name, key, type, shape } = argument;
    const value = given[name] ?? given[key];
    if (type === 'x' && !shape && typeof value === 'number') return [value, 0];
    if (value instanceof Float64Array && description.single) return Float32Array.from(value);
    if (value !== undefined || type === 'f') return value;
    if (!shape) throw new Error(`${routine}: no value is given for ${name}`);
    if (isLetter(argument)) return [' '];
    if (shape === '[]') unsized.push(at);
    return new (arrayOf(description, argument))(shape === '[]' ? 0 : type === 'x' ? 2 : 1);
  });
  if (unsized.length > 0) lengthen(routine, args, unsized);

  const call: Call = { args, floats: {}, ints: {}, letters: {} };
  description.parameters.forEach((argument, at) => {
    const value = args[at];
    if (argument.shape && isLetter(argument)) call.letters[argument.key] = value as string[];
    else if (value instanceof Int32Array) call.ints[argument.key] = value;
    else if (ArrayBuffer.isView(value)) call.floats[argument.key] = value as Float64Array;
  });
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

/** Prepares a call and makes it. `result` is what the routine returned. */
export function invoke(library: Library, routine: string, given: Named): Call & { result: unknown } {
  const call = prepare(library, routine, given);
  return { ...call, result: library[routine](...call.args) };
}
