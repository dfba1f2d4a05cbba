// The matrix product in single precision, on four lanes. Its views lie on the heap, seen as a Float32Array.
import { Matrix, type Operand } from '../core/matrix.js';
import type { Workspace } from '../core/workspace.js';
import { complex, real } from './simd/binaries/single.js';
import { multiplyOnSimd } from './simd/multiplication.js';

const singles = /* @__PURE__ */ new WeakMap<Float64Array, Float32Array>();

/** A matrix with any contents, from a workspace in the heap. */
export function singleMatrix(ws: Workspace, rows: number, cols: number): Matrix {
  const { data, offset, colStep } = ws.uncleared(Math.ceil((rows * ws.width) / 2), cols, 1);
  if (!singles.has(data)) singles.set(data, new Float32Array(data.buffer));
  return new Matrix(
    singles.get(data) as unknown as Float64Array,
    2 * offset,
    rows,
    cols,
    ws.width,
    2 * colStep,
    ws.width,
  );
}

/** c ← α·a·b + β·c, where c has dense columns or rows, and nothing is empty. */
export function gemmInSingle(alpha: number, a: Operand, b: Operand, beta: number, c: Matrix): void {
  multiplyOnSimd(c.width === 1 ? real : complex, 4, alpha, a, b, beta, c);
}
