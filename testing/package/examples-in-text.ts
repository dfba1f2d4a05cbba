// The ```js blocks of the manual and of the doc comments, made into programs that check the results in their comments.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './install.js';

export interface Example {
  /** The file, and the line on which the block starts. */
  place: string;
  code: string;
}

export const filesIn = (folder: string, ending: string): string[] =>
  (readdirSync(join(ROOT, folder), { recursive: true }) as string[])
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

export function examplesIn(file: string): Example[] {
  const whole = readFileSync(join(ROOT, file), 'utf8');
  const text = file.endsWith('.ts') ? whole.replace(/^ *\* ?/gm, '') : whole;
  return [...text.matchAll(/^```js\n([^]*?)^```/gm)].map(({ 1: code, index }) => ({
    place: `${file}:${text.slice(0, index).split('\n').length}`,
    code,
  }));
}

/** An expression, and a comment that has only numbers and brackets. */
const SHOWN = /^(?!const |let |[\s}\])])(.*?); +\/\/ (?:(?:Float|Int)\d\dArray )?((?:[-−\d.e+,[\] ]|Infinity)+)$/gm;

const CHECK = `function shows(value, comment) {
  const flat = (item) => (typeof item === 'object' ? [...item].flatMap(flat) : [item]);
  const words = comment.replaceAll('−', '-').match(/[^\\s,[\\]]+/g) ?? [];
  const agrees = (number, at) => {
    const [, decimals, exponent = 0] = /^[^.e]*(?:\\.(\\d+))?(?:e(.*))?$/.exec(words[at]);
    const unit = 10 ** exponent * (decimals ? 10 ** -decimals.length : exponent ? 1 : 1e-9);
    return number === Number(words[at]) || Math.abs(number - words[at]) <= 0.51 * unit;
  };
  if (flat(value).length !== words.length || !flat(value).every(agrees)) throw new Error(flat(value) + ' is not ' + comment);
}`;

export const withChecks = (code: string): string => `${code.replace(SHOWN, "shows($1, '$2');")}\n${CHECK}\n`;
