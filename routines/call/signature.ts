// A family's argument list, written once as a string. The checks, the published types and the Fortran bridge read it.
//
//   n          an integer                 a:x[]           an array of the routine's own type
//   tol:r      a real number              w:r[]           a real array
//   alpha:x    a scalar of its own type   ipiv:i[]        an integer array; b[] holds logicals
//   wantq:b    a logical                  rcond:r[1]      a scalar result; also i[1], x[1]
//   uplo:UL    an option's letters        equed:NRCB[1]   a letter that is written
//   select:f   a selection function       info            the status, which is also returned
//
// A leading `-` marks an argument of the real members alone, and `+` one of the complex members. A leading `%` stands for
// the letter of the argument's own precision, as in the BLAS's `sx` and `zx`. A function ends with `=> r`, `=> x`,
// `=> i`, or `=> d` for a real number that is never rounded to single.
import { LapackError } from '../../lib/core/errors.js';
import type { Width } from '../../lib/core/matrix.js';

export interface Parameter {
  /** The name in the signature. */
  readonly key: string;
  /** The name that callers see. */
  readonly name: string;
  /** `i`, `r`, `x`, `b`, `f`, or an option's letters. In a real routine, `x` has become `r`. */
  readonly type: string;
  readonly shape: '' | '[]' | '[1]';
}

/** One member of a family. */
export interface Routine {
  readonly name: string;
  readonly width: Width;
  readonly single: boolean;
  readonly parameters: readonly Parameter[];
  readonly result?: string;
}

/** The letter of a routine's precision: the first, but for `isamax`, `dsdot`, `scnrm2`, `dzasum` and their like. */
export const letterOf = (name: string): string => name[+/^(i|sc[an]|dz|dsdot)/.test(name)];

export function describe(name: string, signature: string): Routine {
  const letter = letterOf(name);
  const complex = letter === 'c' || letter === 'z';
  const single = letter === 's' || letter === 'c';
  const [list, result] = signature.split(/\s+=>\s+/);
  const parameters: Parameter[] = [];
  for (const [, only, lettered, key, given = 'i', shape = ''] of list.matchAll(/([-+]?)(%?)(\w+):?(\w+)?(\[1?])?/g)) {
    if (only === (complex ? '-' : '+')) continue;
    const type = given === 'x' && !complex ? 'r' : given;
    const prefix = lettered && (type === 'x' ? letter : single ? 's' : 'd');
    parameters.push({ key, name: prefix + key, type, shape: key === 'info' ? '[1]' : shape } as Parameter);
  }
  return { name, width: complex ? 2 : 1, single, parameters, result };
}

/** The error for the argument at `index`. `complaint` goes on from "argument 3 (name) ". */
export function refusal({ name, parameters }: Routine, index: number, complaint: string): LapackError {
  return new LapackError(name, index + 1, `${name}: argument ${index + 1} (${parameters[index].name}) ${complaint}`);
}

/** Gives a routine's function the `name` and `length` that a declaration would have. */
export function label<F>(fn: F, name: string, length: number): F {
  return Object.defineProperties(fn, { name: { value: name }, length: { value: length } });
}

/** The labelled function of each of `names`. The signature is not parsed yet. */
export function members<F>(names: string, signature: string, make: (name: string) => F): F[] {
  const words = signature.split('=>')[0].trim().split(/\s+/);
  return names.split(' ').map((name) => {
    const absent = 'cz'.includes(letterOf(name)) ? '-' : '+';
    return label(make(name), name, words.filter((word) => word[0] !== absent).length);
  });
}
