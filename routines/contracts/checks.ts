import type { LapackError } from '../../lib/core/errors.js';
import { arrayType, refusal, show } from './refusal.js';

export type Name<Args> = keyof Args & string;

/**
 * The checks of a call's scalar arguments, and of its arrays' types and lengths. A failed check throws. What LAPACK
 * could not have refused, such as a size of 2.5, is held back until its own checks have passed.
 */
export class Checks<Args extends object> {
  private heldBack: LapackError | undefined = undefined;

  constructor(
    readonly routine: string,
    readonly args: Args,
  ) {}

  /** `complaint` goes on from "argument 3 (name) ". */
  refuse(name: Name<Args>, complaint: string): never {
    throw refusal(this.routine, this.args, name, complaint);
  }

  /** `rule` goes on from "but must be ". */
  require(name: Name<Args>, holds: boolean, rule: string): void {
    if (!holds) this.refuse(name, `is ${show(this.args[name])}, but must be ${rule}`);
  }

  /** An option's first letter, in upper case, which must be one of `letters`. */
  option(name: Name<Args>, letters: string): string {
    const value = this.args[name];
    const letter = typeof value === 'string' ? value.charAt(0).toUpperCase() : '';
    if (letter.length !== 1 || !letters.includes(letter)) this.require(name, false, `'${[...letters].join("' or '")}'`);
    return letter;
  }

  /** Whether an option is `letter`, where LAPACK takes any other as the default. */
  says(name: Name<Args>, letter: string): boolean {
    const value = this.args[name];
    if (typeof value === 'string') return value.charAt(0).toUpperCase() === letter;
    this.holdBack(name, 'a string');
    return false;
  }

  /** A whole number, at least `least`. The message shows `formula` with it. */
  atLeast(name: Name<Args>, least: number, formula?: string): void {
    const value = this.args[name];
    if (typeof value === 'number' && value < least) {
      this.require(name, false, `at least ${formula ? `${formula} = ` : ''}${least}`);
    }
    if (!Number.isInteger(value)) this.holdBack(name, 'a whole number');
  }

  /** A whole number from `least` to `most`, which is `formula`. */
  between(name: Name<Args>, least: number, most: number, formula: string): void {
    this.atLeast(name, least);
    const value = this.args[name];
    if (typeof value === 'number' && value > most) this.require(name, false, `at most ${formula} = ${most}`);
  }

  /** Dimensions. */
  sizes(...names: Name<Args>[]): void {
    for (const name of names) this.atLeast(name, 0);
  }

  /** A leading dimension, at least max(1, `rows`), where `rows` is `formula`. */
  leading(name: Name<Args>, rows: number, formula: string): void {
    const value = this.args[name];
    const least = Math.max(1, rows);
    if (!Number.isInteger(value) || (value as number) < least) this.atLeast(name, least, `max(1, ${formula})`);
  }

  /** The leading dimension of a matrix that is referenced only if it is wanted. */
  leadingIf(wanted: boolean, name: Name<Args>, rows: number, formula: string): void {
    if (wanted) this.leading(name, rows, formula);
    else this.atLeast(name, 1);
  }

  /** A finite real number. */
  real(name: Name<Args>): void {
    if (!Number.isFinite(this.args[name])) this.holdBack(name, 'a finite number');
  }

  /** Throws what was held back. */
  protected endLapackChecks(): void {
    if (this.heldBack) throw this.heldBack;
  }

  /** An array that is not referenced, so that `length` is zero, may be anything. */
  protected array(name: Name<Args>, type: 'Float64Array' | 'Int32Array', length: number): void {
    this.endLapackChecks();
    if (length <= 0) return;
    const value = this.args[name] as ArrayLike<number>;
    if (arrayType(value) !== type) this.require(name, false, `${type === 'Int32Array' ? 'an' : 'a'} ${type}`);
    if (value.length < length) this.refuse(name, `has length ${value.length}, but needs ${length}`);
  }

  private holdBack(name: Name<Args>, rule: string): void {
    this.heldBack ??= refusal(this.routine, this.args, name, `is ${show(this.args[name])}, but must be ${rule}`);
  }
}
