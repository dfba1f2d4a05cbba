// The table of SIMD kernels: it turns views into addresses, splits large calls among the threads, and leaves layouts
// that have no SIMD loop to the portable kernels.
import type { Matrix, Operand } from '../../core/matrix.js';
import { Complex, imagPart, realPart, type Scalar } from '../../core/scalars.js';
import { portable } from '../portable/portable-table.js';
import { rescale } from '../portable/multiplication.js';
import type { Kernels, RotationRecords } from '../table.js';
import { across, at, columnBytes, down } from './addresses.js';
import { complex, real } from './binaries/kernels.js';
import { SCRATCH_BYTES, scratchAddress } from './heap.js';
import { fused, multiplyOnSimd } from './multiplication.js';
import { deferrable, immediate, inSlices, worthSharing } from './sharing.js';

function gemm(alpha: number, a: Operand, b: Operand, beta: number, c: Matrix): void {
  if (!c.hasDenseColumns && !c.t.hasDenseColumns) return portable.gemm(alpha, a, b, beta, c);
  multiplyOnSimd(fused.modules?.[c.width - 1] ?? (c.width === 1 ? real : complex), 8, alpha, a, b, beta, c);
}

function addColumns(alpha: number, a: Operand, x: Operand, y: Matrix): void {
  if (worthSharing(a.rows * a.cols)) {
    return inSlices(a.rows, (i, count) => addColumns(alpha, a.block(i, 0, count), x, y.col(0, i, count)));
  }
  deferrable(y.width).addColumns(columnBytes(a), a.cols, alpha, at(a), across(a), at(x), down(x), x.imagSign, at(y));
}

function dotColumns(alpha: number, a: Operand, x: Operand, y: Matrix): void {
  if (worthSharing(a.rows * a.cols)) {
    return inSlices(a.cols, (j, count) => dotColumns(alpha, a.columns(j, count), x, y.col(0, j, count)));
  }
  deferrable(y.width).dotColumns(columnBytes(a), a.cols, alpha, at(a), across(a), at(x), a.imagSign, at(y), down(y));
}

function gemv(alpha: number, a: Operand, x: Operand, beta: number, y: Matrix): void {
  rescale(beta, y);
  if (a.rowStep === a.width && a.imagSign === 1 && y.hasDenseColumns) return addColumns(alpha, a, x, y);
  // The inner products conjugate exactly one side.
  const oneConjugate = a.width === 1 || a.imagSign !== x.imagSign;
  if (a.colStep === a.width && x.hasDenseColumns && oneConjugate) return dotColumns(alpha, a.t, x, y);
  if (y.hasDenseColumns) return gemm(alpha, a, x, 1, y);
  gemm(alpha, x.t, a.t, 1, y.t);
}

function rankOne(alpha: Scalar, x: Matrix, y: Operand, a: Matrix): void {
  if (!a.hasDenseColumns || !x.hasDenseColumns) return portable.rankOne(alpha, x, y, a);
  if (worthSharing(a.rows * a.cols)) {
    return inSlices(a.cols, (j, count) => rankOne(alpha, x, y.col(0, j, count), a.columns(j, count)));
  }
  // prettier-ignore
  deferrable(a.width).rankOne(
    columnBytes(a), a.cols, at(a), across(a), realPart(alpha), imagPart(alpha), at(x), at(y), down(y), -y.imagSign,
  );
}

function reflect(v: Matrix, tau: Scalar, a: Matrix): void {
  if (!a.hasDenseColumns || !v.hasDenseColumns) return portable.reflect(v, tau, a);
  if (worthSharing(2 * a.rows * a.cols)) return inSlices(a.cols, (j, count) => reflect(v, tau, a.columns(j, count)));
  deferrable(a.width).reflect(columnBytes(a), a.cols, at(a), across(a), realPart(tau), imagPart(tau), at(v));
}

function copy(a: Operand, b: Matrix): void {
  immediate(b.width).copy(a.rows, a.cols, at(a), down(a), across(a), a.imagSign, at(b), down(b), across(b));
}

function scale(alpha: Scalar, x: Matrix): void {
  if (x.hasDenseColumns) immediate(x.width).scale(columnBytes(x), realPart(alpha), imagPart(alpha), at(x));
  else portable.scale(alpha, x);
}

function axpy(alpha: Scalar, x: Matrix, y: Matrix): void {
  if (!x.hasDenseColumns || !y.hasDenseColumns) return portable.axpy(alpha, x, y);
  immediate(x.width).axpy(columnBytes(x), realPart(alpha), imagPart(alpha), at(x), at(y));
}

function dot(x: Matrix, y: Matrix): Complex {
  if (!x.hasDenseColumns || !y.hasDenseColumns) return portable.dot(x, y);
  const re = immediate(x.width).dot(columnBytes(x), at(x), at(y));
  return new Complex(re, x.data[scratchAddress(0) / 8 + 1]);
}

function sumSquares(x: Operand): number {
  return x.hasDenseColumns ? immediate(1).sumSquares(columnBytes(x), at(x)) : portable.sumSquares(x);
}

function transform(x: Matrix, y: Matrix, a: Scalar, b: Scalar, c: Scalar, d: Scalar): void {
  // prettier-ignore
  immediate(x.width).transform(
    x.rows, at(x), down(x), at(y), down(y),
    realPart(a), imagPart(a), realPart(b), imagPart(b), realPart(c), imagPart(c), realPart(d), imagPart(d),
  );
}

const PANEL_BYTES = 64;

function applyRotations(records: RotationRecords, a: Matrix): void {
  const { values, count } = records;
  const fits = a.cols * PANEL_BYTES <= SCRATCH_BYTES && values.buffer === a.data.buffer;
  if (!a.hasDenseColumns || !fits) return portable.applyRotations(records, a);
  if (worthSharing(4 * count * a.rows)) {
    return inSlices(a.rows, (i, rows) => applyRotations(records, a.block(i, 0, rows)));
  }
  deferrable(1).applyRotations(a.rows * a.width, a.cols, at(a), across(a), values.byteOffset, count);
}

/** WebAssembly SIMD, for views in the heap. */
export const simd: Kernels = {
  gemm,
  gemv,
  rankOne,
  reflect,
  copy,
  scale,
  axpy,
  dot,
  sumSquares,
  transform,
  applyRotations,
};
