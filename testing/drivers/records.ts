// Reads a text as Fortran's list-directed input does: a read takes as many values as it needs, from as many lines as
// it needs, and leaves the rest of its last line as a comment.

/** A fault in an input file. Its message starts with the line's number. */
export class InputError extends Error {}

/** UTF-8 or UTF-16, with or without a byte-order mark. The values are ASCII, so other code pages only garble comments. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  const littleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  return new TextDecoder(bigEndian ? 'utf-16be' : littleEndian ? 'utf-16le' : 'utf-8').decode(bytes);
}

const QUOTED_LENGTH = 20;
const quote = (word: string) => JSON.stringify(word.length > QUOTED_LENGTH ? `${word.slice(0, QUOTED_LENGTH)}…` : word);

export class Records {
  private readonly lines: string[];
  /** The number of the line last read, counted from 1. */
  private number = 0;

  constructor(text: string) {
    // DOS editors end a file with Ctrl-Z.
    this.lines = text
      .split('\x1a')[0]
      .trimEnd()
      .split(/\r*\n|\r/);
  }

  get atEnd(): boolean {
    return this.lines.slice(this.number).every((line) => line.trim() === '');
  }

  fail(expected: string, found: string): never {
    throw new InputError(`line ${this.number}: expected ${expected}, but found ${quote(found)}`);
  }

  /** The next line that is not blank. */
  line(expected: string): string {
    if (this.atEnd) throw new InputError(`line ${this.number + 1}: expected ${expected}, but the file ends`);
    while (this.lines[this.number++].trim() === '');
    return this.lines[this.number - 1].trim();
  }

  /** `count` whole numbers, the i-th of which lies in `range(i)`. They may be repeated, as in `3*10`. */
  integers(what: string, count: number, range: (i: number) => [least: number, most: number]): number[] {
    const values: number[] = [];
    const expected = () => {
      const position = count > 1 ? ` (${values.length + 1} of ${count})` : '';
      return `${what}${position}, a whole number from ${range(values.length).join(' to ')}`;
    };
    while (values.length < count) {
      for (const word of this.line(expected())
        .split(/\s*,\s*|\s+/)
        .filter(Boolean)) {
        const [, repeats = '1', digits] = /^(?:([1-9]\d*)\*)?([-+]?\d+)$/.exec(word) ?? [];
        for (let left = Number(repeats); left > 0 && values.length < count; left--) {
          const [least, most] = range(values.length);
          if (!(Number(digits) >= least && Number(digits) <= most)) this.fail(expected(), word);
          values.push(Number(digits));
        }
      }
    }
    return values;
  }

  integer(what: string, least: number, most: number): number {
    return this.integers(what, 1, () => [least, most])[0];
  }

  /** A number that is not negative, perhaps with Fortran's exponent letter D. */
  real(what: string): number {
    const expected = `${what}, a number such as 30.0`;
    const [word] = this.line(expected).split(/\s/);
    const value = /^\+?(\d+\.?\d*|\.\d+)([de][-+]?\d+)?,?$/i.test(word) ? parseFloat(word.replace(/d/i, 'e')) : NaN;
    return Number.isFinite(value) ? value : this.fail(expected, word);
  }

  logical(what: string): boolean {
    const expected = `${what}, T or F`;
    const [word] = this.line(expected).split(/[\s,]/);
    return /^\.?(t|true|f|false)\.?$/i.test(word) ? /t/i.test(word) : this.fail(expected, word);
  }
}
