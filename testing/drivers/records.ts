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

  /** Whether only blank lines are left, or the next other one is `END`. */
  get atEnd(): boolean {
    const next = this.lines.slice(this.number).find((line) => line.trim() !== '');
    return next === undefined || /^\s*end\b/i.test(next);
  }

  fail(expected: string, found: string | undefined): never {
    throw new InputError(`line ${this.number}: expected ${expected}, but found ${found ? quote(found) : 'no value'}`);
  }

  /** The next line that is not blank. */
  line(expected: string): string {
    if (this.atEnd) throw new InputError(`line ${this.number + 1}: expected ${expected}, but the file ends`);
    while (this.lines[this.number++].trim() === '');
    return this.lines[this.number - 1].trim();
  }

  /**
   * The values of one read, with repeats such as `3*10` written out. A null value is `undefined`: there is one between two
   * commas, three in `3*`, and no end of them after a slash.
   */
  private *values(expected: () => string): Generator<string | undefined, never> {
    for (let awaited = true; ;) {
      for (const [word] of this.line(expected()).matchAll(/[,;/]|[^\s,;/]+/g)) {
        while (word === '/') yield undefined;
        const separator = word === ',' || word === ';';
        if (separator && awaited) yield undefined;
        awaited = separator;
        if (separator) continue;
        const [, repeats = '1', value] = /^(?:(0*[1-9]\d*)\*)?(.*)$/.exec(word)!;
        for (let left = Number(repeats); left > 0; left--) yield value || undefined;
      }
    }
  }

  /** `count` whole numbers, the i-th of which lies in `range(i)`. A null value leaves the 0 that LAPACK's programs start with. */
  integers(what: string, count: number, range: (i: number) => [least: number, most: number]): number[] {
    const values: number[] = [];
    const expected = () => {
      const position = count > 1 ? ` (${values.length + 1} of ${count})` : '';
      return `${what}${position}, a whole number from ${range(values.length).join(' to ')}`;
    };
    for (const words = this.values(expected); values.length < count;) {
      const word = words.next().value;
      const value = word === undefined ? 0 : /^[-+]?\d+$/.test(word) ? Number(word) || 0 : NaN;
      const [least, most] = range(values.length);
      values.push(value >= least && value <= most ? value : this.fail(expected(), word));
    }
    return values;
  }

  integer(what: string, least: number, most: number): number {
    return this.integers(what, 1, () => [least, most])[0];
  }

  /** A number that is not negative. Its exponent starts with E, D or Q, or with its sign alone. */
  real(what: string): number {
    const expected = `${what}, a number such as 30.0`;
    const word = this.values(() => expected).next().value;
    // Fortran would drop the decimals of 30,5 in silence.
    const [decimalComma] = /^\s*\d+,\d+/.exec(this.lines[this.number - 1]) ?? [];
    if (decimalComma) this.fail(expected, decimalComma.trim());
    const [, digits, exponent = '0'] =
      /^\+?(\d+\.?\d*|\.\d+)(?:(?:[deq]|(?=[-+]))([-+]?\d+))?$/i.exec(word ?? '') ?? [];
    const value = Number(`${digits}e${exponent}`);
    return Number.isFinite(value) ? value : this.fail(expected, word);
  }

  logical(what: string): boolean {
    const expected = `${what}, T or F`;
    const word = this.values(() => expected).next().value;
    const [, letter] = /^\.?([tf])/i.exec(word ?? '') ?? this.fail(expected, word);
    return letter.toUpperCase() === 'T';
  }
}
