// The kernels as algorithms call them. A call runs on SIMD if all its operands lie in the WebAssembly heap, and on the
// portable table otherwise; a native BLAS, if one is in use, takes the large calls of both. Operands have one width, may
// be empty, and do not overlap what is written.
import type { Matrix, Operand } from '../core/matrix.js';
import { progress, tally } from '../core/progress.js';
import { type Complex, isSafeSquare, type Scalar, scaleToUnit } from '../core/scalars.js';
import { borrowed } from './borrowed.js';
import { portable } from './portable/portable-table.js';
import { rescale } from './portable/multiplication.js';
import { inHeap } from './simd/heap.js';
import { simd } from './simd/simd-table.js';
import type { Kernels, RotationRecords } from './table.js';

export { concurrently } from './simd/sharing.js';

function tableFor(a: Operand, b: Operand = a, c: Operand = a): Kernels {
  const { blas } = borrowed;
  if (a.data === b.data && a.data === c.data && inHeap(a)) return blas ? blas.overSimd : simd;
  return blas ? blas.overPortable : portable;
}

/** c ← α·a·b + β·c, for matrices and vectors alike. If β is zero, c is not read. */
export function gemm(alpha: number, a: Operand, b: Operand, beta: number, c: Matrix): void {
  if (c.rows === 0 || c.cols === 0) return;
  const work = c.rows * c.cols * a.cols;
  if (progress.listener && work > 1e8 && c.cols >= 256) {
    // One long product would leave the listener in the dark. The cut changes no entry's arithmetic.
    const cut = 8 * (c.cols >> 4);
    gemm(alpha, a, b.columns(0, cut), beta, c.columns(0, cut));
    return gemm(alpha, a, b.columns(cut), beta, c.columns(cut));
  }
  tally(c.rows === 1 || c.cols === 1 ? 2 * work : work);
  if (a.cols === 0) rescale(beta, c);
  else if (c.cols === 1) tableFor(a, b, c).gemv(alpha, a, b, beta, c);
  else if (c.rows === 1) tableFor(a, b, c).gemv(alpha, b.t, a.t, beta, c.t);
  else tableFor(a, b, c).gemm(alpha, a, b, beta, c);
}

/** a ← a + α·x·yᴴ. Fast if a and x have dense columns. */
export function rankOne(alpha: Scalar, x: Matrix, y: Operand, a: Matrix): void {
  tally(2 * a.rows * a.cols);
  if (a.rows > 0 && a.cols > 0) tableFor(a, x, y).rankOne(alpha, x, y, a);
}

/** a ← (I − τ·v·vᴴ)·a, in one pass. */
export function reflect(v: Matrix, tau: Scalar, a: Matrix): void {
  tally(4 * a.rows * a.cols);
  if (a.rows > 0 && a.cols > 0) tableFor(a, v).reflect(v, tau, a);
}

export function copy(source: Operand, target: Matrix): void {
  if (source.rows > 0 && source.cols > 0) tableFor(source, target).copy(source, target);
}

/** a ← α·a. */
export function scale(alpha: Scalar, a: Matrix): void {
  if (a.rows === 0 || alpha === 1) return;
  if (a.cols === 1) return tableFor(a).scale(alpha, a);
  for (let j = 0; j < a.cols; j++) tableFor(a).scale(alpha, a.col(j));
}

/** y ← y + α·x, for vectors. */
export function axpy(alpha: Scalar, x: Matrix, y: Matrix): void {
  if (x.rows > 0) tableFor(x, y).axpy(alpha, x, y);
}

/** xᴴy, for vectors. */
export function dot(x: Matrix, y: Matrix): Complex {
  return tableFor(x, y).dot(x, y);
}

/** The 2-norm of a vector, free of overflow and needless underflow. */
export function norm(x: Operand): number {
  const sum = tableFor(x).sumSquares(x);
  if (isSafeSquare(sum)) return Math.sqrt(sum);
  let largest = 0;
  for (let i = 0; i < x.rows; i++) largest = Math.max(largest, Math.abs(x.get(i)), Math.abs(x.imag(i)));
  if (largest === 0 || largest === Infinity) return largest;
  const factor = scaleToUnit(largest);
  let scaled = 0;
  for (let i = 0; i < x.rows; i++) scaled += (factor * x.get(i)) ** 2 + (factor * x.imag(i)) ** 2;
  return Math.sqrt(scaled) / factor;
}

/** (x, y) ← (a·x + b·y, c·x + d·y), for vectors. */
export function transform(x: Matrix, y: Matrix, a: Scalar, b: Scalar, c: Scalar, d: Scalar): void {
  tally(6 * x.rows);
  if (x.rows > 0) tableFor(x, y).transform(x, y, a, b, c, d);
}

/** Rotates pairs of columns of a: see `RotationLog`. */
export function applyRotations(records: RotationRecords, a: Matrix): void {
  tally(4 * a.rows * records.count);
  if (a.rows > 0 && records.count > 0) tableFor(a).applyRotations(records, a);
}
