import type { Matrix } from '../core/matrix.js';
import { Complex } from '../core/scalars.js';
import { rotateColumns, transform } from './portable/rotations.js';
import { down } from './simd/addresses.js';
import { inHeap } from './simd/heap.js';
import { immediate } from './simd/sharing.js';

/** The length up to which a loop is quicker than a call of the kernels. */
const SHORT = 10;

/** The rotation (x, y) ← (c·x + s·y, c·y − s̄·x) with s = re + i·im. It can be set again, so that hot loops allocate nothing. */
export class ReusableRotation {
  c = 0.5;
  re = 0.5;
  im = 0.5;

  set(c: number, re: number, im: number): void {
    this.c = c;
    this.re = re;
    this.im = im;
  }
}

/** Rotates columns i and j, in the rows from `first` up to `end`. For short columns, views would cost more than this. */
export function rotateColumnPair(
  a: Matrix,
  i: number,
  j: number,
  first: number,
  end: number,
  r: ReusableRotation,
): void {
  const { c, re, im } = r;
  const rows = end - first;
  if (im === 0 && rows <= SHORT) return rotateColumns(a, i, j, c, re, first, end);
  if (!inHeap(a))
    return transform(a.col(i, first, rows), a.col(j, first, rows), c, new Complex(re, im), new Complex(-re, im), c);
  immediate(a.width).transform(
    rows,
    8 * a.index(first, i),
    down(a),
    8 * a.index(first, j),
    down(a),
    c,
    0,
    re,
    im,
    -re,
    im,
    c,
    0,
  );
}
