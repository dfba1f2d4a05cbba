// Copies, products and norms on stdlib's BLAS, so that the library never checks itself.
import dasum from '@stdlib/blas/base/dasum';
import dgemm from '@stdlib/blas/base/dgemm';
import dlacpy from '@stdlib/lapack-base-dlacpy';
import { adjoint, offset, zeros, type Dense } from './dense.js';

/** A copy of a block of `a`, by default the whole. A complex matrix is copied as a real one of twice the height. */
export function copy(a: Dense, rows = a.rows, cols = a.cols, top = 0, left = 0): Dense {
  const { width } = a;
  const b = zeros(rows, cols, width);
  dlacpy.ndarray('all', rows * width, cols, a.data, 1, a.ld * width, offset(a, top, left), b.data, 1, b.ld * width, 0);
  return b;
}

function timesI(a: Dense): Float64Array {
  const data = new Float64Array(a.data.length);
  for (let at = 0; at < data.length; at += 2) {
    data[at] = -a.data[at + 1];
    data[at + 1] = a.data[at];
  }
  return data;
}

/**
 * C += α·AᴴB. There is no zgemm in stdlib, but with the columns read as real vectors, Re(aᴴb) is the dot product of
 * a and b, and Im(aᴴb) that of i·a and b.
 */
export function addInner(c: Dense, alpha: number, a: Dense, b: Dense): Dense {
  const { rows, cols, width } = c;
  const [depth, ld] = [a.rows * width, a.ld * width];
  const addPart = (left: Float64Array, part: number) =>
    // prettier-ignore
    dgemm.ndarray('transpose', 'no-transpose', rows, cols, depth, alpha, left, 1, ld, 0, b.data, 1, ld, 0,
      1, c.data, width, c.ld * width, part);
  addPart(a.data, 0);
  if (width === 2) addPart(timesI(a), 1);
  return c;
}

/** AᴴB. */
export const inner = (a: Dense, b: Dense): Dense => addInner(zeros(a.cols, b.cols, a.width), 1, a, b);

/** The product of the factors. */
export const product = (...factors: Dense[]): Dense => factors.reduce((a, b) => inner(adjoint(a), b));

/** The largest sum of moduli in a column; NaN if any entry is. */
export function norm1(a: Dense): number {
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    const [start, end] = [offset(a, 0, j), offset(a, a.rows, j)];
    let sum = 0;
    if (a.width === 1) sum = dasum.ndarray(a.rows, a.data, 1, start);
    else for (let at = start; at < end; at += 2) sum += Math.hypot(a.data[at], a.data[at + 1]);
    largest = Math.max(largest, sum);
  }
  return largest;
}
