import { LapackError } from '../../index.js';
import { prepare, type Named } from '../fortran/call.js';
import { signatureOf, type Value } from '../fortran/signatures.js';
import { flatten, isDense, library, runOnce, type Given } from './run.js';

const snapshot = (args: unknown[]) => args.map((value) => (ArrayBuffer.isView(value) ? String(value) : value));

/** Checks that, with one argument of a valid call spoiled, the routine names it and changes nothing but `info`. */
export function expectRefusal(routine: string, given: Given, name: string, spoil: (value: never) => unknown): void {
  const { args, ints } = prepare(library, routine, flatten(given));
  const position = signatureOf(routine).findIndex((argument) => argument.name === name) + 1;
  args[position - 1] = spoil(args[position - 1] as never) as Value;
  const data = () => snapshot(args.filter((value) => value !== ints.info));
  const before = data();
  let error: unknown = `${routine} accepted a spoiled ${name}`;
  try {
    library[routine](...args);
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(LapackError);
  expect((error as Error).message).toContain(`${routine}: argument ${position} (${name}) `);
  expect(error).toMatchObject({ routine, argument: position, info: -position });
  if (name !== 'info' && ints.info) expect(ints.info[0]).toBe(-position);
  expect(data()).toEqual(before);
}

/**
 * Spoils each argument of a valid call in turn, in every way that does not depend on the routine. Each array must be
 * referenced, or empty. `read` says which double of an input to make NaN, where the first is not read; null for none.
 */
export function expectRefusals(routine: string, given: Given, read: Record<string, number | null> = {}): void {
  const { floats, ints, letters } = prepare(library, routine, flatten(given));
  const refuses = (name: string, spoil: (value: never) => unknown) => expectRefusal(routine, given, name, spoil);
  for (const { name, key, type, shape } of signatureOf(routine)) {
    if (type === 'f' && !given[name]) continue;
    if (!shape || letters[key]) {
      refuses(name, () => undefined);
      if (type === 'i') refuses(name, () => NaN);
      continue;
    }
    if ((floats[key] ?? ints[key]).length === 0) continue;
    refuses(name, (array: Float64Array) => (array instanceof Float32Array ? Float64Array : Float32Array).from(array));
    refuses(name, (array: Float64Array) => array.subarray(0, /work$/.test(name) ? 0 : -1));
    const value = given[key];
    const isInput = value !== undefined && floats[key] && !(isDense(value) && 'blank' in value);
    if (!isInput || read[name] === null) continue;
    for (const bad of [NaN, -Infinity])
      refuses(name, (array: Float64Array) => array.fill(bad, read[name] ?? 0, (read[name] ?? 0) + 1));
  }
}

/** Checks that a work length of `least` gives the full answer and one less is refused, and that a query is harmless. */
export function expectLeastWork(routine: string, given: Given, least: number, length: string = 'lwork'): void {
  expect(runOnce(routine, { ...given, [length]: least }).matrices).toEqual(runOnce(routine, given).matrices);
  expectRefusal(routine, { ...given, [length]: least }, length, () => least - 1);
  const query: Named = { ...flatten(given), [length]: -1 };
  for (const { name, shape } of signatureOf(routine)) {
    if (shape === '[]' && !/work$|^info$/.test(name)) query[name] = new Float64Array(0);
  }
  const { floats, ints } = runOnce(routine, query);
  expect((floats[length.slice(1)] ?? ints[length.slice(1)])[0]).toBeGreaterThanOrEqual(least);
}
