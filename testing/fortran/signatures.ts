// The argument lists of the routines that the bridge can call or stand in for, gathered from signatures/.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Families } from './notation.js';
import { load } from './system.js';

export type Value = string | number | boolean | Float64Array | Int32Array;
export type Routine = (...args: Value[]) => unknown;
/** Routines by name: the package's, or Fortran's. */
export type Library = Record<string, Routine>;

export interface Argument {
  name: string;
  type: 'c' | 'b' | 'i' | 'd' | 'z';
  /** For an array, the formula of its least length, as notation.ts describes. */
  length?: string;
}

function parse(routine: string, text: string): Argument[] {
  const complex = routine.startsWith('z');
  const words = text.trim().split(/\s+/);
  return words
    .filter((word) => !word.startsWith(complex ? '-' : '+'))
    .map((word) => {
      const match = /^[-+]?(\w+):([cbidzx])(?:\[(.+)\])?$/.exec(word);
      if (!match) throw new Error(`the signature of ${routine} has the malformed argument '${word}'`);
      const [, name, letter, length] = match;
      const type = letter !== 'x' ? (letter as Argument['type']) : complex ? 'z' : 'd';
      return { name, type, length };
    });
}

const directory = join(__dirname, 'signatures');

export const signatures: Record<string, Argument[]> = Object.fromEntries(
  readdirSync(directory)
    .flatMap((file) => Object.entries<string>(load(join(directory, file)).families as Families))
    .flatMap(([names, text]) => names.split(' ').map((name) => [name, parse(name, text)])),
);

export function signatureOf(routine: string): Argument[] {
  if (!Object.hasOwn(signatures, routine)) throw new Error(`${routine} has no entry in testing/fortran/signatures/`);
  return signatures[routine];
}
