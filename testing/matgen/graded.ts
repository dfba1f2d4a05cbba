// Matrices whose rows or columns differ widely in size, and whole-number matrices of a known rank.
import { product } from './blas.js';
import { type Dense, fromEntries, get, parts, type Width } from './dense.js';
import { dlaran, type Iseed } from './dlarnd.js';

/** The share of the whole range of exponents by which line i of n is lowered. */
export const GRADINGS = {
  falling: (i: number, n: number): number => i / Math.max(1, n - 1),
  rising: (i: number, n: number): number => 1 - i / Math.max(1, n - 1),
  shuffled: (i: number): number => (0.618034 * (i + 1)) % 1,
  'a few small': (i: number, n: number): number => (i === 1 ? 1 : i === n - 2 ? 0.6 : 0),
  'a few large': (i: number, n: number): number => (i === 1 ? 0 : i === n - 2 ? 0.4 : 1),
};
export type Grading = keyof typeof GRADINGS;

/** Scales the rows, the columns or both by factors from 1 down to `least`. */
export function grade(a: Dense, lines: 'rows' | 'columns' | 'both', grading: Grading, least: number): Dense {
  const share = GRADINGS[grading];
  return fromEntries(a.rows, a.cols, a.width, (i, j) => {
    const factor = least ** ((lines === 'columns' ? 0 : share(i, a.rows)) + (lines === 'rows' ? 0 : share(j, a.cols)));
    const [re, im] = parts(get(a, i, j));
    return [factor * re, factor * im];
  });
}

/** The first differences of n numbers: n − 1 rows, or n with the last number itself. */
export const differences = (rows: number, n: number, width: Width): Dense =>
  fromEntries(rows, n, width, (i, j) => (j === i ? 1 : j === i + 1 ? -1 : 0));

/** Whole numbers from −4 to 4; with a `rank`, a product of two such matrices that has at most that rank. */
export function wholeNumbers(rows: number, cols: number, width: Width, iseed: Iseed, rank?: number): Dense {
  if (rank !== undefined)
    return product(wholeNumbers(rows, rank, width, iseed), wholeNumbers(rank, cols, width, iseed));
  const digit = () => Math.floor(9 * dlaran(iseed)) - 4;
  return fromEntries(rows, cols, width, () => [digit(), digit()]);
}
