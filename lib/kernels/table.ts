import type { Matrix, Operand } from '../core/matrix.js';
import type { Complex, Scalar } from '../core/scalars.js';

/** Rotations in the order of their use. Record k holds columns i, j in `pairs[6k…]` and c, s in `values[3k + 1…]`. */
export interface RotationRecords {
  readonly values: Float64Array;
  readonly pairs: Int32Array;
  readonly count: number;
}

/**
 * The loops that carry the work. Each takes real or complex views, all of one width, none of them empty.
 * `index.ts` documents them, and picks the table for each call.
 */
export interface Kernels {
  gemm(alpha: number, a: Operand, b: Operand, beta: number, c: Matrix): void;
  gemv(alpha: number, a: Operand, x: Operand, beta: number, y: Matrix): void;
  rankOne(alpha: Scalar, x: Matrix, y: Operand, a: Matrix): void;
  reflect(v: Matrix, tau: Scalar, a: Matrix): void;
  copy(source: Operand, target: Matrix): void;
  scale(alpha: Scalar, x: Matrix): void;
  axpy(alpha: Scalar, x: Matrix, y: Matrix): void;
  dot(x: Matrix, y: Matrix): Complex;
  sumSquares(x: Operand): number;
  transform(x: Matrix, y: Matrix, a: Scalar, b: Scalar, c: Scalar, d: Scalar): void;
  applyRotations(records: RotationRecords, a: Matrix): void;
}
