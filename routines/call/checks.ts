import type { LapackError } from '../../lib/core/errors.js';
import type { Width } from '../../lib/core/matrix.js';
import { DOUBLE, type Precision, SINGLE } from '../../lib/core/precision.js';
import { Complex } from '../../lib/core/scalars.js';
import { arrayType, show } from '../../lib/core/show.js';
import { refusal, type Routine } from './signature.js';

export type Name<Args> = keyof Args & string;

/** What all calls of one routine share: where each argument stands. */
export class Binding {
  readonly positions = new Map<string, number>();
  readonly infoAt: number;
  readonly takesFunction: boolean;
  /** Shows a list of values by name. Its getters are far quicker than an object built for each call. */
  readonly Named = class {
    constructor(readonly $: unknown[]) {}
  };

  constructor(readonly routine: Routine) {
    routine.parameters.forEach(({ key }, index) => {
      Object.defineProperty(this.Named.prototype, key, {
        get() {
          return this.$[index];
        },
      });
    });
    // As property names the keys are interned, so that the map finds them by address.
    for (const key of Object.getOwnPropertyNames(this.Named.prototype)) {
      this.positions.set(
        key,
        routine.parameters.findIndex((parameter) => parameter.key === key),
      );
    }
    this.infoAt = this.positions.get('info') ?? -1;
    this.takesFunction = routine.parameters.some(({ type }) => type === 'f');
  }
}

/**
 * The checks of a call's scalar arguments, and of its arrays' types and lengths. A failed check throws. What LAPACK
 * could not have refused, such as a size of 2.5, is held back until its own checks have passed.
 */
export class Checks<Args extends object> {
  readonly args: Args;
  readonly width: Width;
  readonly precision: Precision;
  /** The error that a check has thrown. */
  refused: LapackError | undefined = undefined;
  private heldBack: LapackError | undefined = undefined;

  constructor(
    protected readonly binding: Binding,
    protected readonly values: unknown[],
  ) {
    this.args = new binding.Named(values) as Args;
    this.width = binding.routine.width;
    this.precision = binding.routine.single ? SINGLE : DOUBLE;
  }

  /** The routine's name. */
  get routine(): string {
    return this.binding.routine.name;
  }

  /** Whether this member of the family has the argument. */
  has(name: string): boolean {
    return this.binding.positions.has(name);
  }

  /** `complaint` goes on from "argument 3 (name) ". */
  refuse(name: Name<Args>, complaint: string): never {
    throw (this.refused = refusal(this.binding.routine, this.position(name), complaint));
  }

  /** `rule` goes on from "but must be ". */
  require(name: Name<Args>, holds: boolean, rule: string): void {
    if (!holds) this.refuse(name, `is ${show(this.value(name))}, but must be ${rule}`);
  }

  /** An option's first letter, in upper case, which must be one of `letters`. */
  option(name: Name<Args>, letters: string): string {
    const given = this.value(name);
    const value = Array.isArray(given) && this.binding.routine.parameters[this.position(name)].shape ? given[0] : given;
    const letter = typeof value === 'string' ? value.charAt(0).toUpperCase() : '';
    if (letter.length === 1 && letters.includes(letter)) return letter;
    return this.refuse(name, `is ${show(value)}, but must be '${[...letters].join("' or '")}'`);
  }

  /** Whether an option is `letter`, where LAPACK takes any other as the default. */
  says(name: Name<Args>, letter: string): boolean {
    const value = this.value(name);
    if (typeof value === 'string') return value.charAt(0).toUpperCase() === letter;
    this.holdBack(name, 'a string');
    return false;
  }

  /** A whole number, at least `least`. The message shows `formula` with it. */
  atLeast(name: Name<Args>, least: number, formula?: string): void {
    const value = this.value(name);
    if (typeof value === 'number' && value < least) {
      this.require(name, false, `at least ${formula ? `${formula} = ` : ''}${least}`);
    }
    if (!Number.isInteger(value)) this.holdBack(name, 'a whole number');
  }

  /** A whole number from `least` to `most`, which is `formula`. */
  between(name: Name<Args>, least: number, most: number, formula: string): void {
    this.atLeast(name, least);
    const value = this.value(name);
    if (typeof value === 'number' && value > most) this.require(name, false, `at most ${formula} = ${most}`);
  }

  /** Dimensions. */
  sizes(...names: Name<Args>[]): void {
    for (const name of names) this.atLeast(name, 0);
  }

  /** A leading dimension, at least max(1, `rows`), where `rows` is `formula`. */
  leading(name: Name<Args>, rows: number, formula: string): void {
    const value = this.value(name);
    const least = Math.max(1, rows);
    if (!Number.isInteger(value) || (value as number) < least) this.atLeast(name, least, `max(1, ${formula})`);
  }

  /** The leading dimension of a matrix that is referenced only if it is wanted. */
  leadingIf(wanted: boolean, name: Name<Args>, rows: number, formula: string): void {
    if (wanted) this.leading(name, rows, formula);
    else this.atLeast(name, 1);
  }

  /** A finite real number. A workspace query takes any number, since Fortran's drivers ask before they set it. */
  real(name: Name<Args>): void {
    if (Number.isFinite(this.value(name))) return;
    if (this.has('lwork') && this.value('lwork') === -1) this.number(name);
    else this.holdBack(name, 'a finite number');
  }

  /** A real number, which may be NaN or infinite. */
  number(name: Name<Args>): number {
    const value = this.value(name);
    if (typeof value === 'number') return value;
    this.holdBack(name, 'a number');
    return NaN;
  }

  /** A scalar of the routine's own type, which may be NaN or infinite. */
  scalar(name: Name<Args>): Complex {
    if (this.width === 1) return new Complex(this.number(name));
    const value = this.value(name) as ArrayLike<unknown> | undefined;
    if (typeof value?.[0] === 'number' && typeof value[1] === 'number') return new Complex(value[0], value[1]);
    this.holdBack(name, 'an array of two numbers');
    return new Complex(NaN, NaN);
  }

  /** A logical. */
  flag(name: Name<Args>): boolean {
    const value = this.value(name);
    if (typeof value !== 'boolean') this.holdBack(name, 'a boolean');
    return value === true;
  }

  /** A selection function that will be called. */
  selector(name: Name<Args>): (...parts: number[]) => boolean {
    const value = this.value(name);
    if (typeof value !== 'function') this.holdBack(name, 'a function');
    return value as (...parts: number[]) => boolean;
  }

  /** The array that gets a letter, such as `equed`. `option` reads the letter that it holds. */
  letterResult(name: Name<Args>): string[] {
    const value = this.value(name);
    if (!Array.isArray(value)) this.holdBack(name, 'an array for one string');
    return value as string[];
  }

  /** Throws what was held back. */
  endLapackChecks(): void {
    if (this.heldBack) throw (this.refused = this.heldBack);
  }

  protected position(name: string): number {
    const position = this.binding.positions.get(name);
    if (position === undefined) throw new Error(`${this.routine} has no argument ${name}`);
    return position;
  }

  protected value(name: string): unknown {
    return this.values[this.position(name)];
  }

  /** An array that is not referenced, so that `length` is zero, may be anything. */
  protected array(name: Name<Args>, kind: 'floats' | 'integers', length: number): unknown {
    this.endLapackChecks();
    if (length <= 0) return undefined;
    const value = this.value(name) as ArrayLike<number>;
    const type = kind === 'integers' ? 'Int32Array' : this.precision.single ? 'Float32Array' : 'Float64Array';
    if (arrayType(value) !== type) this.require(name, false, `${kind === 'integers' ? 'an' : 'a'} ${type}`);
    if (value.length < length) this.refuse(name, `has length ${value.length}, but needs ${length}`);
    return value;
  }

  private holdBack(name: Name<Args>, rule: string): void {
    const complaint = `is ${show(this.value(name))}, but must be ${rule}`;
    this.heldBack ??= refusal(this.binding.routine, this.position(name), complaint);
  }
}
