// Random matrices with prescribed singular values, after Demmel and McKenney's test matrix generation suite.
import { copy } from './blas.js';
import { adjoint, diagonal, directSum, fromEntries, get, zeros, type Dense, type Width } from './dense.js';
import { dlatmr, type Iseed } from './dlarnd.js';
import { mirror, reflectLeft, reflectRight } from './reflections.js';

export type Shape = 'diagonal' | 'upper' | 'lower' | 'general';

export interface Spectrum {
  /** How the values fall from the largest to the smallest: LAPACK's modes 1, 3 and 4. */
  mode: 'clustered' | 'geometric' | 'arithmetic';
  cond: number;
  /** The largest value. */
  norm: number;
}

/** The singular values, falling. */
export function dlatm1(count: number, { mode, cond, norm }: Spectrum): number[] {
  const fall = {
    clustered: () => 1 / cond,
    geometric: (way: number) => cond ** -way,
    arithmetic: (way: number) => (1 - way) * (1 - 1 / cond) + 1 / cond,
  }[mode];
  return Array.from({ length: count }, (_, i) => norm * (i === 0 ? 1 : fall(i / (count - 1))));
}

/** Multiplies a diagonal matrix by random reflections of growing order, on both sides. */
function dlagge(a: Dense, iseed: Iseed): void {
  const randomMirror = (from: number, order: number) =>
    mirror(dlatmr(order - from, 1, a.width, 'normal', iseed), order);
  for (let i = Math.min(a.rows, a.cols) - 1; i >= 0; i--) {
    if (i < a.rows - 1) reflectLeft(randomMirror(i, a.rows), a);
    if (i < a.cols - 1) reflectRight(a, randomMirror(i, a.cols));
  }
}

/** The R of a QR factorization; `a` is overwritten. */
export function triangle(a: Dense): Dense {
  for (let j = 0; j < Math.min(a.rows - 1, a.cols); j++) reflectLeft(mirror(copy(a, a.rows - j, 1, j, j), a.rows), a);
  return fromEntries(a.rows, a.cols, a.width, (i, j) => (i <= j ? get(a, i, j) : 0));
}

export function dlatms(m: number, n: number, width: Width, shape: Shape, spectrum: Spectrum, iseed: Iseed): Dense {
  const values = dlatm1(Math.min(m, n), spectrum);
  if (shape === 'diagonal') return diagonal(m, n, width, (i) => values[i]);
  // A tall upper triangle ends in zero rows, and a wide lower one in zero columns.
  const [rows, cols] = [shape === 'upper' ? values.length : m, shape === 'lower' ? values.length : n];
  const a = diagonal(rows, cols, width, (i) => values[i]);
  dlagge(a, iseed);
  if (shape === 'general') return a;
  const triangular = shape === 'upper' ? triangle(a) : adjoint(triangle(adjoint(a)));
  return directSum(triangular, zeros(m - rows, n - cols, width));
}
