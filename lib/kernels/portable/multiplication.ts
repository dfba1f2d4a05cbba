import { component, type Matrix, type Operand } from '../../core/matrix.js';
import { Complex, imagPart, realPart, type Scalar } from '../../core/scalars.js';
import { addColumn, dot } from './vectors.js';

/** c ← β·c, where a zero β also clears NaN. */
export function rescale(beta: number, c: Matrix): void {
  if (beta === 1) return;
  if (beta === 0 && c.cols === 1 && c.hasDenseColumns)
    return void c.data.fill(0, c.offset, c.offset + c.width * c.rows);
  for (let j = 0; j < c.cols; j++) {
    for (let i = 0; i < c.rows; i++) c.set(i, j, beta && beta * c.get(i, j), beta && beta * c.imag(i, j));
  }
}

export function gemv(alpha: number, a: Operand, x: Operand, beta: number, y: Matrix): void {
  rescale(beta, y);
  if (Math.abs(a.rowStep) <= Math.abs(a.colStep) && a.rows > 1) {
    for (let j = 0; j < a.cols; j++) addColumn(alpha * x.get(j), alpha * x.imag(j), a, j, y, 0);
    return;
  }
  const { t } = a;
  const { conj } = x;
  for (let i = 0; i < a.rows; i++) {
    const { re, im } = dot(conj, t, i);
    y.set(i, 0, y.get(i) + alpha * re, y.imag(i) + alpha * im);
  }
}

export function rankOne(alpha: Scalar, x: Matrix, y: Operand, a: Matrix): void {
  const factor = new Complex(realPart(alpha), imagPart(alpha));
  for (let j = 0; j < a.cols; j++) {
    const { re, im } = factor.times(y.at(j).conj);
    addColumn(re, im, x, 0, a, j);
  }
}

export function reflect(v: Matrix, tau: Scalar, a: Matrix): void {
  const factor = new Complex(-realPart(tau), -imagPart(tau));
  for (let j = 0; j < a.cols; j++) {
    const { re, im } = factor.times(dot(v, a, j));
    addColumn(re, im, v, 0, a, j);
  }
}

/** Terms summed at a time: short sums keep the operands in cache, and the rounding errors small. */
const DEPTH = 128;

/** c += α·a·b for real views, in tiles of 2×2. At an odd edge the tile reads a line twice and writes it once. */
function addRealProduct(alpha: number, a: Operand, b: Operand, c: Matrix): void {
  const { data: x, colStep: xStep } = a;
  const { data: y, rowStep: yStep } = b;
  const { data: z, rows, cols } = c;
  for (let first = 0; first < a.cols; first += DEPTH) {
    const depth = Math.min(DEPTH, a.cols - first);
    for (let j = 0; j < cols; j += 2) {
      const right = j + 1 < cols ? b.colStep : 0;
      for (let i = 0; i < rows; i += 2) {
        const down = i + 1 < rows ? a.rowStep : 0;
        let s00 = 0;
        let s10 = 0;
        let s01 = 0;
        let s11 = 0;
        for (let k = 0, p = a.index(i, first), q = b.index(first, j); k < depth; k++, p += xStep, q += yStep) {
          s00 += x[p] * y[q];
          s10 += x[p + down] * y[q];
          s01 += x[p] * y[q + right];
          s11 += x[p + down] * y[q + right];
        }
        z[c.index(i, j)] += alpha * s00;
        if (down) z[c.index(i + 1, j)] += alpha * s10;
        if (right) z[c.index(i, j + 1)] += alpha * s01;
        if (down && right) z[c.index(i + 1, j + 1)] += alpha * s11;
      }
    }
  }
}

export function gemm(alpha: number, a: Operand, b: Operand, beta: number, c: Matrix): void {
  rescale(beta, c);
  if (c.width === 1) return addRealProduct(alpha, a, b, c);
  addRealProduct(alpha, component(a, 0), component(b, 0), component(c, 0));
  addRealProduct(-alpha * a.imagSign * b.imagSign, component(a, 1), component(b, 1), component(c, 0));
  addRealProduct(alpha * b.imagSign, component(a, 0), component(b, 1), component(c, 1));
  addRealProduct(alpha * a.imagSign, component(a, 1), component(b, 0), component(c, 1));
}
