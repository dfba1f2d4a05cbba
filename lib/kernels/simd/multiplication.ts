import type { Matrix, Operand } from '../../core/matrix.js';
import type { Binary } from './module.js';
import { deferrableOf, inSlices, worthSharing } from './sharing.js';

/** The real and the complex module that multiply with fused multiply-add, while that is in force. */
export const fused: { modules: Binary[] | undefined } = { modules: undefined };

/** c ← α·a·b + β·c by the `gemm` of a module, on numbers of `bytes` bytes. c has dense columns or dense rows. */
export function multiplyOnSimd(
  module: Binary,
  bytes: number,
  alpha: number,
  a: Operand,
  b: Operand,
  beta: number,
  c: Matrix,
): void {
  if (!c.hasDenseColumns) return multiplyOnSimd(module, bytes, alpha, b.t, a.t, beta, c.t);
  const { rows, cols } = c;
  if (worthSharing(rows * cols * a.cols)) {
    return rows > cols
      ? inSlices(rows, (i, count) =>
          multiplyOnSimd(module, bytes, alpha, a.block(i, 0, count), b, beta, c.block(i, 0, count)),
        )
      : inSlices(cols, (j, count) =>
          multiplyOnSimd(module, bytes, alpha, a, b.columns(j, count), beta, c.columns(j, count)),
        );
  }
  // prettier-ignore
  deferrableOf(module).gemm(
    rows, cols, a.cols, alpha,
    bytes * a.offset, bytes * a.rowStep, bytes * a.colStep, a.imagSign,
    bytes * b.offset, bytes * b.rowStep, bytes * b.colStep, b.imagSign,
    beta, bytes * c.offset, bytes * c.colStep,
  );
}
