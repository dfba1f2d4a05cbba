// The argument list of each routine, from the list of families that the build writes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, type Parameter, type Routine as Description } from '../../routines/call/signature.js';

export type Value =
  | string
  | number
  | boolean
  | Float32Array
  | Float64Array
  | Int32Array
  | number[]
  | string[]
  | ((...parts: number[]) => boolean);
export type Routine = (...args: Value[]) => unknown;
/** Routines by name: the package's, or Fortran's. */
export type Library = Record<string, Routine>;
export type Argument = Parameter;
type ArrayType = typeof Int32Array | typeof Float32Array | typeof Float64Array;

const families: { names: string[]; group: string; signature: string }[] = JSON.parse(
  readFileSync(join(__dirname, '../../build/families.json'), 'utf8'),
);

/** Every routine of the package, with the folder of its family. */
export const described = new Map<string, Description & { group: string }>(
  families.flatMap(({ names, group, signature }) =>
    names.map((name) => [name, { ...describe(name, signature), group }]),
  ),
);

export function descriptionOf(routine: string): Description {
  const found = described.get(routine);
  if (!found) throw new Error(`the built package has no ${routine}`);
  return found;
}

export const signatureOf = (routine: string): readonly Argument[] => descriptionOf(routine).parameters;

/** An option, or a letter that is written. */
export const isLetter = ({ type }: Argument): boolean => !/^[irxbf]$/.test(type);

/** The kind of array that holds a numeric or logical argument. */
export function arrayOf({ single }: Description, { type }: Argument): ArrayType {
  return type === 'i' || type === 'b' ? Int32Array : single ? Float32Array : Float64Array;
}

/** The Fortran type of a function's result: `i`, `s`, `d`, `c` or `z`. */
export function resultLetter({ result, single, width }: Description): string | undefined {
  if (result !== 'r' && result !== 'x') return result;
  return (result === 'x' && width === 2 ? 'zc' : 'ds')[+single];
}
