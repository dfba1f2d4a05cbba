// What the studies are made of, and the rule by which a trial is judged.
import { invoke, type Named } from '../fortran/call.js';
import { type Library, type Value } from '../fortran/signatures.js';
import type { Width } from '../matgen/dense.js';
import { flatten, type Given } from '../support/run.js';

/** One input to one routine. */
export interface Trial {
  /** The name of the real routine, and any options. */
  readonly driver: string;
  readonly input: string;
  /** The relative error of each value, with like values next to each other. */
  errors(library: Library): number[];
}

export type Study = (width: Width, seed: number) => Iterable<Trial>;

/** An error this small always passes. */
export const GOOD = 1e-12;
/** Any other may be this many times Fortran's. */
export const FACTOR = 100;
/** Fortran's error in one value can be small by chance, so this many neighbours on each side count too. */
const REACH = 2;
const ROOM = 20_000;

/** The worst error over what is allowed for it: a miss is above 1, or NaN. Where Fortran has no digit, any number passes. */
export function excess(ours: number[], theirs: number[]): number {
  const ratios = ours.map((error, i) => {
    const nearby = Math.max(...theirs.slice(Math.max(0, i - REACH), i + REACH + 1));
    return Math.min(error, 1) / Math.max(GOOD, FACTOR * (Number.isNaN(nearby) ? 1 : nearby));
  });
  return Math.max(0, ...ratios);
}

/** Calls the member of the family that suits the width. If `info` is not 0, all its results are NaN. */
export function results(library: Library, real: string, width: Width, given: Given): Record<string, Float64Array> {
  const name =
    width === 1
      ? real
      : real
          .replace(/^dor/, 'dun')
          .replace(/^dsy/, 'dhe')
          .replace(/^ds([pb])/, 'dh$1')
          .replace('d', 'z');
  // The least lengths of these are the package's own, and Fortran may need more.
  const roomy = { iwork: new Int32Array(ROOM), rwork: new Float64Array(ROOM), lrwork: ROOM, liwork: ROOM };
  const { floats, ints } = invoke(library, name, { ...flatten(given), ...roomy } as Named);
  if (ints.info[0] !== 0) for (const array of Object.values(floats)) array.fill(NaN);
  return floats;
}

export const falling = (values: ArrayLike<number>): number[] => Array.from(values).sort((x, y) => y - x || 0);

/** Each error beside its own exact value; that of an exact zero, beside `scale`. */
export function relativeErrors(
  computed: ArrayLike<number>,
  exact: number[],
  scale: number = Math.max(...exact.map(Math.abs)),
): number[] {
  return exact.map((value, i) =>
    computed[i] === value ? 0 : Math.abs(computed[i] - value) / (Math.abs(value) || scale),
  );
}

/** The library, with each input changed in its last bit. A digit that such a change takes away was right by chance. */
export function shaken(library: Library, seed: number): Library {
  const shake = (x: number, at: number) => x * (1 + Number.EPSILON * Math.round(Math.sin(seed * (at + 1) ** 2)));
  return new Proxy(library, {
    get:
      (_, name: string) =>
      (...args: Value[]) => {
        for (const arg of args) if (arg instanceof Float64Array) arg.set(arg.map(shake));
        return library[name](...args);
      },
  });
}
