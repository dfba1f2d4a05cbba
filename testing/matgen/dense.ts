// The plain matrices of the test drivers and the benchmarks, which share no code with the library.

/** The numbers in an entry: 1 for a real matrix, 2 for a complex one. */
export type Width = 1 | 2;
export type Entry = number | readonly [re: number, im: number];

/** Column-major, without padding: `ld` is max(1, rows). */
export interface Dense {
  rows: number;
  cols: number;
  ld: number;
  width: Width;
  data: Float64Array;
}

export const typed = <R, C>(width: Width, real: R, complex: C): R | C => (width === 1 ? real : complex);

export function wrap(rows: number, cols: number, width: Width, data: Float64Array): Dense {
  return { rows, cols, ld: Math.max(1, rows), width, data };
}

export const zeros = (rows: number, cols: number, width: Width): Dense =>
  wrap(rows, cols, width, new Float64Array(rows * cols * width));

export const offset = (a: Dense, i: number, j: number): number => (i + j * a.ld) * a.width;

export function get(a: Dense, i: number, j: number): Entry {
  const at = offset(a, i, j);
  return a.width === 1 ? a.data[at] : [a.data[at], a.data[at + 1]];
}

export function parts(entry: Entry): readonly [re: number, im: number] {
  return typeof entry === 'number' ? [entry, 0] : entry;
}

export function fromEntries(rows: number, cols: number, width: Width, entry: (i: number, j: number) => Entry): Dense {
  const a = zeros(rows, cols, width);
  for (let j = 0, at = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++, at += width) {
      const value = entry(i, j);
      a.data[at] = typeof value === 'number' ? value : value[0];
      if (typeof value !== 'number' && width === 2) a.data[at + 1] = value[1];
    }
  }
  return a;
}

export const diagonal = (rows: number, cols: number, width: Width, entry: (i: number) => Entry): Dense =>
  fromEntries(rows, cols, width, (i, j) => (i === j ? entry(i) : 0));

export const identity = (n: number, width: Width): Dense => diagonal(n, n, width, () => 1);

export const block = (a: Dense, top: number, left: number, rows: number, cols: number): Dense =>
  fromEntries(rows, cols, a.width, (i, j) => get(a, top + i, left + j));

/** The conjugate transpose. */
export function adjoint(a: Dense): Dense {
  const { rows, cols, width, data } = a;
  const result = zeros(cols, rows, width);
  for (let j = 0, from = 0; j < cols; j++) {
    for (let to = j * width; to < data.length; to += cols * width, from += width) {
      result.data[to] = data[from];
      if (width === 2) result.data[to + 1] = -data[from + 1];
    }
  }
  return result;
}

export function directSum(a: Dense, b: Dense): Dense {
  return fromEntries(a.rows + b.rows, a.cols + b.cols, a.width, (i, j) => {
    if (i < a.rows && j < a.cols) return get(a, i, j);
    return i >= a.rows && j >= a.cols ? get(b, i - a.rows, j - a.cols) : 0;
  });
}

export function minus(a: Dense, b: Dense): Dense {
  const difference = zeros(a.rows, a.cols, a.width);
  for (let at = 0; at < difference.data.length; at++) difference.data[at] = a.data[at] - b.data[at];
  return difference;
}

export const scaled = (a: Dense, factor: number): Dense => ({ ...a, data: a.data.map((value) => value * factor) });
