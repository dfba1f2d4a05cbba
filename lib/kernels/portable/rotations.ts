import type { Matrix } from '../../core/matrix.js';
import { imagPart, realPart, type Scalar } from '../../core/scalars.js';
import type { RotationRecords } from '../table.js';

export function transform(x: Matrix, y: Matrix, a: Scalar, b: Scalar, c: Scalar, d: Scalar): void {
  const { data: u, rows, rowStep: uStep } = x;
  const { data: v, rowStep: vStep } = y;
  const aRe = realPart(a);
  const bRe = realPart(b);
  const cRe = realPart(c);
  const dRe = realPart(d);
  if (x.width === 1) {
    for (let i = 0, p = x.offset, q = y.offset; i < rows; i++, p += uStep, q += vStep) {
      const old = u[p];
      u[p] = aRe * old + bRe * v[q];
      v[q] = cRe * old + dRe * v[q];
    }
    return;
  }
  const aIm = imagPart(a);
  const bIm = imagPart(b);
  const cIm = imagPart(c);
  const dIm = imagPart(d);
  for (let i = 0, p = x.offset, q = y.offset; i < rows; i++, p += uStep, q += vStep) {
    const uRe = u[p];
    const uIm = u[p + 1];
    const vRe = v[q];
    const vIm = v[q + 1];
    u[p] = aRe * uRe - aIm * uIm + (bRe * vRe - bIm * vIm);
    u[p + 1] = aRe * uIm + aIm * uRe + (bRe * vIm + bIm * vRe);
    v[q] = cRe * uRe - cIm * uIm + (dRe * vRe - dIm * vIm);
    v[q + 1] = cRe * uIm + cIm * uRe + (dRe * vIm + dIm * vRe);
  }
}

/** Columns (i, j) ← (c·i + s·j, c·j − s·i), in the rows from `first` up to `end`. */
export function rotateColumns(a: Matrix, i: number, j: number, c: number, s: number, first: number, end: number): void {
  const { data, rowStep } = a;
  const gap = (j - i) * a.colStep;
  for (let top = a.index(first, i), last = top + a.width; top < last; top++) {
    for (let p = top, left = end - first; left > 0; left--, p += rowStep) {
      const x = data[p];
      const y = data[p + gap];
      data[p] = c * x + s * y;
      data[p + gap] = c * y - s * x;
    }
  }
}

/** Rows taken together, so that a panel stays in cache through all the rotations. */
const PANEL = 32;

export function applyRotations({ values, pairs, count }: RotationRecords, a: Matrix): void {
  for (let top = 0; top < a.rows; top += PANEL) {
    const end = Math.min(top + PANEL, a.rows);
    for (let k = 0; k < count; k++)
      rotateColumns(a, pairs[6 * k], pairs[6 * k + 1], values[3 * k + 1], values[3 * k + 2], top, end);
  }
}
