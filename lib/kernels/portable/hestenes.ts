// The inner loop of Hestenes's one-sided Jacobi method, on scaled columns: column j stands for size(j) times the stored
// vector, whose length stays near 1. So nothing overflows or underflows however far apart the sizes are, and a rotation
// is two shears, with its cosine going into the sizes.
import type { Matrix } from '../../core/matrix.js';
import { portable } from './portable-table.js';

/** The rows of `records`, which has a column for each column. The last three hold squares. */
export const SIZE = 0;
export const SQUARE = 1;
export const COSINE = 2;
export const SINE = 3;

export interface ScaledColumns {
  /** The stored vectors, padded with zeros to a multiple of 8 doubles. */
  readonly x: Matrix;
  /** Each column's size, the length of its stored vector, and the largest cosine and sine that its row of pairs met. */
  readonly records: Matrix;
  /** Gets the same rotations. It has dense columns. */
  readonly v?: Matrix;
}

/** Measures a column anew if its length has drifted, since updating the length loses accuracy when it shrinks. */
function settle(x: Matrix, record: Matrix, size: number, square: number): void {
  if (!(square > 1e-3 && square < 1e6)) {
    const length = Math.sqrt(portable.sumSquares(x));
    if (length > 0) portable.scale(1 / length, x);
    size *= length;
    square = 1;
  }
  record.set(SIZE, 0, size);
  record.set(SQUARE, 0, square);
}

/** Two sizes that both underflowed count as equal. */
const sizeRatio = (q: Matrix, p: Matrix): number => (q.get(SIZE) === p.get(SIZE) ? 1 : q.get(SIZE) / p.get(SIZE));

/** Makes columns i and j orthogonal, with the longer one first, unless their cosine is within the tolerance. */
export function rotatePair({ x, records, v }: ScaledColumns, i: number, j: number, tolerance: number): void {
  const [p, q] = [records.col(i), records.col(j)];
  let g = portable.dot(x.col(i), x.col(j));
  const overlap = g.re * g.re + g.im * g.im;
  const cosine = overlap / (p.get(SQUARE) * q.get(SQUARE));
  p.set(COSINE, 0, Math.max(p.get(COSINE), cosine));
  if (cosine <= tolerance * tolerance) return;
  if (sizeRatio(q, p) ** 2 * q.get(SQUARE) > p.get(SQUARE)) {
    for (const a of [x, records.block(0, 0, 2), v]) if (a) portable.transform(a.col(i), a.col(j), 0, 1, 1, 0);
    g = g.conj;
  }
  // The tangent is r·k·g. Of the shears, one is r times that, and the other 1/r times.
  const r = sizeRatio(q, p);
  const half = (p.get(SQUARE) - r * r * q.get(SQUARE)) / 2;
  const k = 1 / (half + Math.sqrt(half * half + r * r * overlap));
  const tangent = r * r * k * k * overlap;
  const secant = Math.sqrt(1 + tangent);
  const versine = tangent / (secant * (1 + secant));
  p.set(SINE, 0, Math.max(p.get(SINE), tangent / (1 + tangent)));
  portable.transform(x.col(i), x.col(j), 1, g.conj.scaled(r * r * k), g.scaled(-k), 1);
  settle(x.col(i), p, p.get(SIZE) - p.get(SIZE) * versine, (1 + tangent) * (p.get(SQUARE) + r * r * k * overlap));
  settle(x.col(j), q, q.get(SIZE) - q.get(SIZE) * versine, (1 + tangent) * (q.get(SQUARE) - k * overlap));
  const c = 1 - versine;
  if (v) portable.transform(v.col(i), v.col(j), c, g.conj.scaled(c * r * k), g.scaled(-c * r * k), c);
}
