import type { Matrix, Operand } from '../../core/matrix.js';
import { Complex, imagPart, realPart, type Scalar } from '../../core/scalars.js';

export function copy(source: Operand, target: Matrix): void {
  const { data: from, rows, cols, width, rowStep, imagSign } = source;
  const { data: to, rowStep: step } = target;
  const isPlain = rowStep === width && step === width && imagSign === 1;
  const length = rows * width;
  if (isPlain && length * cols >= 48 && source.colStep === length && target.colStep === length) {
    const all = length * cols === from.length ? from : from.subarray(source.offset, source.offset + length * cols);
    return to.set(all, target.offset);
  }
  const inOnePiece = isPlain && rows >= 48;
  for (let j = 0; j < cols; j++) {
    let p = source.index(0, j);
    let q = target.index(0, j);
    if (inOnePiece) {
      to.set(from.subarray(p, p + rows * width), q);
      continue;
    }
    for (let i = 0; i < rows; i++, p += rowStep, q += step) {
      to[q] = from[p];
      if (width === 2) to[q + 1] = imagSign * from[p + 1];
    }
  }
}

export function scale(alpha: Scalar, x: Matrix): void {
  const { data, rows, rowStep, width } = x;
  const re = realPart(alpha);
  const im = imagPart(alpha);
  for (let i = 0, p = x.offset; i < rows; i++, p += rowStep) {
    const old = data[p];
    data[p] = re * old;
    if (width === 1) continue;
    data[p] -= im * data[p + 1];
    data[p + 1] = re * data[p + 1] + im * old;
  }
}

/** Adds (re + i·im) times column j of `a` to column k of `b`. */
export function addColumn(re: number, im: number, a: Operand, j: number, b: Matrix, k: number): void {
  const { data: x, rows, rowStep: xStep, imagSign } = a;
  const { data: y, rowStep: yStep } = b;
  let p = a.index(0, j);
  let q = b.index(0, k);
  if (a.width === 1) {
    for (let i = 0; i < rows; i++, p += xStep, q += yStep) y[q] += re * x[p];
    return;
  }
  for (let i = 0; i < rows; i++, p += xStep, q += yStep) {
    const xRe = x[p];
    const xIm = imagSign * x[p + 1];
    y[q] += re * xRe - im * xIm;
    y[q + 1] += re * xIm + im * xRe;
  }
}

export function axpy(alpha: Scalar, x: Matrix, y: Matrix): void {
  addColumn(realPart(alpha), imagPart(alpha), x, 0, y, 0);
}

/** vᴴ times column j of `a`. */
export function dot(v: Operand, a: Operand, j: number = 0): Complex {
  const { data: x, rows, rowStep: xStep } = v;
  const { data: y, rowStep: yStep } = a;
  let p = v.offset;
  let q = a.index(0, j);
  let re = 0;
  let im = 0;
  if (v.width === 1) {
    for (let i = 0; i < rows; i++, p += xStep, q += yStep) re += x[p] * y[q];
    return new Complex(re);
  }
  for (let i = 0; i < rows; i++, p += xStep, q += yStep) {
    const xIm = v.imagSign * x[p + 1];
    const yIm = a.imagSign * y[q + 1];
    re += x[p] * y[q] + xIm * yIm;
    im += x[p] * yIm - xIm * y[q];
  }
  return new Complex(re, im);
}

/** Kahan's compensated sum, since the error of a norm goes straight into the orthogonality of a reflector. */
export function sumSquares(x: Operand): number {
  const { data, rows, rowStep, width } = x;
  let sum = 0;
  let excess = 0;
  for (let i = 0, p = x.offset; i < rows; i++, p += rowStep) {
    const term = data[p] * data[p] + (width === 2 ? data[p + 1] * data[p + 1] : 0) - excess;
    const next = sum + term;
    if (next === Infinity) return next;
    excess = next - sum - term;
    sum = next;
  }
  return sum;
}
