// Families whose calls are often short, and work on the caller's arrays: the BLAS and the auxiliaries. The body gets its
// arguments by position and hands each check its value, so that a call looks nothing up unless it is refused.
import { type LapackError, reportError } from '../../lib/core/errors.js';
import type { Width } from '../../lib/core/matrix.js';
import { arrayType, show } from '../../lib/core/show.js';
import { borrowed } from '../../lib/kernels/borrowed.js';
import type { Floats, Member, Positional } from './arguments.js';
import { describe, members, refusal, type Routine } from './signature.js';

/** The checks of one call. A failed check throws. The names are those of the signature. */
export class QuickCall {
  declare readonly width: Width;
  declare readonly single: boolean;
  /** The error that a check has thrown. */
  declare refused: LapackError | undefined;
  declare private readonly routine: Routine;
  declare private readonly values: unknown[];

  constructor(routine: Routine, values: unknown[]) {
    this.width = routine.width;
    this.single = routine.single;
    this.refused = undefined;
    this.routine = routine;
    this.values = values;
  }

  /** `complaint` goes on from "argument 3 (name) ". */
  refuse(name: string, complaint: string): never {
    throw (this.refused = refusal(this.routine, this.position(name), complaint));
  }

  /** `rule` goes on from "but must be ". */
  mustBe(name: string, rule: string): never {
    return this.refuse(name, `is ${show(this.values[this.position(name)])}, but must be ${rule}`);
  }

  whole(name: string, value: number): void {
    if (!Number.isInteger(value)) this.mustBe(name, 'a whole number');
  }

  /** A dimension. */
  size(name: string, value: number): void {
    if (!Number.isInteger(value) || value < 0) this.tooSmall(name, value, 0);
  }

  /** A leading dimension, at least max(1, `rows`), where `rows` is `formula`. */
  leading(name: string, value: number, rows: number, formula: string): void {
    if (!Number.isInteger(value) || value < rows || value < 1) this.tooSmall(name, value, Math.max(1, rows), formula);
  }

  /** An increment that may not be zero. */
  increment(name: string, value: number): void {
    if (!Number.isInteger(value) || value === 0) this.mustBe(name, 'a whole number other than 0');
  }

  /** An option's first letter, in upper case, which must be one of `letters`. */
  option(name: string, value: string, letters: string): string {
    const code = typeof value === 'string' ? value.charCodeAt(0) : 0;
    const upper = code >= 97 ? code - 32 : code;
    for (let k = 0; k < letters.length; k++) if (letters.charCodeAt(k) === upper) return letters[k];
    return this.mustBe(name, `'${[...letters].join("' or '")}'`);
  }

  /** A real number, which may be NaN or infinite. */
  real(name: string, value: number): void {
    if (typeof value !== 'number') this.mustBe(name, 'a number');
  }

  /** A scalar of the routine's own type. */
  scalar(name: string, value: number | ArrayLike<number>): void {
    if (this.width === 1) return this.real(name, value as number);
    const pair = value as ArrayLike<unknown> | undefined;
    if (typeof pair?.[0] !== 'number' || typeof pair[1] !== 'number') this.mustBe(name, 'an array of two numbers');
  }

  /** An array of at least this many numbers. If that is none, it may be anything. */
  reals(name: string, array: Floats, length: number): void {
    const plain = this.single ? array instanceof Float32Array : array instanceof Float64Array;
    if (!plain || array.length < length) this.array(name, this.single ? 'Float32Array' : 'Float64Array', length);
  }

  /** An array of at least this many entries of the routine's own type. */
  entries(name: string, array: Floats, count: number): void {
    this.reals(name, array, this.width * count);
  }

  /** An array that holds n entries which lie `inc` apart. */
  vector(name: string, array: Floats, n: number, inc: number): void {
    this.entries(name, array, n > 0 ? 1 + (n - 1) * Math.abs(inc) : 0);
  }

  matrix(name: string, array: Floats, rows: number, cols: number, ld: number): void {
    this.entries(name, array, rows > 0 && cols > 0 ? ld * (cols - 1) + rows : 0);
  }

  /** An array of this type, which may come from another frame or context. */
  array(name: string, type: string, length: number): void {
    if (length <= 0) return;
    const value = this.values[this.position(name)] as ArrayLike<number>;
    if (arrayType(value) !== type) this.mustBe(name, `${type[0] === 'I' ? 'an' : 'a'} ${type}`);
    if (value.length < length) this.refuse(name, `has length ${value.length}, but needs ${length}`);
  }

  /** After the last check: hands the call to the native BLAS, if there is one and this many products of entries repay it. */
  forwarded(products: number): boolean {
    const { routine, values, width } = this;
    return borrowed.blas?.forward(routine.name, values, routine.parameters, width * width * products) === true;
  }

  private tooSmall(name: string, value: number, least: number, formula?: string): never {
    this.whole(name, value);
    return this.mustBe(name, `at least ${formula ? `max(1, ${formula}) = ` : ''}${least}`);
  }

  private position(name: string): number {
    return this.routine.parameters.findIndex(({ key }) => key === name);
  }
}

type Outcome = number | [number, number] | void;

function rounded({ result }: Routine, outcome: Outcome): Outcome {
  if (result !== 'r' && result !== 'x') return outcome;
  return typeof outcome === 'number' ? Math.fround(outcome) : [Math.fround(outcome![0]), Math.fround(outcome![1])];
}

/** What a function returns once the handler has heard of a refusal. */
const nothing = ({ result, width }: Routine): Outcome =>
  result === undefined ? undefined : result === 'i' ? 0 : result === 'x' && width === 2 ? [NaN, NaN] : NaN;

/** As `family`, for routines without `info`. The signature stands on one line. */
export function quickFamily<const Signature extends string>(
  names: string,
  signature: Signature,
  body: (call: QuickCall, ...values: Positional<Signature>) => Outcome,
): Member<Signature>[] {
  return members(names, signature, (name) => {
    let routine: Routine | undefined;
    return (...values: unknown[]) => {
      const call = new QuickCall((routine ??= describe(name, signature)), values);
      try {
        const outcome = body(call, ...(values as Positional<Signature>));
        return routine.single ? rounded(routine, outcome) : outcome;
      } catch (error) {
        if (!call.refused) throw error;
        reportError(call.refused);
        return nothing(routine);
      }
    };
  }) as Member<Signature>[];
}
