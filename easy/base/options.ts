import { show } from '../../lib/core/show.js';
import { hasMatrixFields } from './forms.js';

/** What an option must be: a test, and the words for it. */
export type Rule = readonly [holds: (value: unknown) => boolean, words: string];

const quoted = (names: readonly string[]) => `'${names.join("', '")}'`;

export const oneOf = (names: readonly string[]): Rule => [
  (value) => names.includes(value as string),
  `one of ${quoted(names)}`,
];
export const FLAG: Rule = [(value: unknown): boolean => typeof value === 'boolean', 'true or false'];
export const FUNCTION: Rule = [(value: unknown): boolean => typeof value === 'function', 'a function'];
export const TOLERANCE: Rule = [
  (value: unknown): boolean => typeof value === 'number' && value >= 0,
  'a number that is not negative',
];
export const COUNT: Rule = [
  (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0,
  'a whole number from 1 up',
];
/** For an option that is checked where it is read, such as a matrix. */
export const ANYTHING: Rule = [(): boolean => true, 'anything'];

/** Refuses an unknown option, and one that breaks its rule. An `undefined` one counts as left out. */
export function checkOptions<Options extends object>(
  caller: string,
  options: Options,
  rules: Record<keyof Options, Rule>,
): void {
  const known = Object.keys(rules);
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`${caller}: the options are ${show(options)}, but must be an object with ${quoted(known)}`);
  }
  if (hasMatrixFields(options) || 'get' in options) {
    throw new TypeError(`${caller}: the options are a matrix, but must be an object with ${quoted(known)}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name)) throw new TypeError(`${caller}: unknown option '${name}'; it takes ${quoted(known)}`);
    const [holds, words] = rules[name as keyof Options];
    if (value === undefined || holds(value)) continue;
    throw new TypeError(`${caller}: ${name} is ${show(value)}, but must be ${words}`);
  }
}
