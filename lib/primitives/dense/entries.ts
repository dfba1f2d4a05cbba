// Filling, copying and measuring matrices and their parts.
import { type Band, endRow, firstRow, type Matrix, type Operand, WHOLE } from '../../core/matrix.js';
import { hypot } from '../../core/scalars.js';
import type { Workspace } from '../../core/workspace.js';
import { copy, norm } from '../../kernels/index.js';
import { largestPart } from '../../kernels/sizes.js';

export function setZero(a: Matrix, part: Band = WHOLE): void {
  const { data, rowStep, width } = a;
  for (let j = 0; j < a.cols; j++) {
    const first = firstRow(part, j);
    const end = endRow(part, j, a.rows);
    if (a.hasDenseColumns && end - first > 48) a.data.fill(0, a.index(first, j), a.index(end, j));
    else for (let i = first, at = a.index(i, j); i < end; i++, at += rowStep) data[at] = data[at + width - 1] = 0;
  }
}

export function setIdentity(a: Matrix): void {
  setZero(a);
  for (let i = Math.min(a.rows, a.cols) - 1; i >= 0; i--) a.set(i, i, 1);
}

/** Copies one part, and leaves the rest of `target` alone. */
export function copyPart(source: Operand, target: Matrix, part: Band): void {
  for (let j = 0; j < source.cols; j++) {
    const first = firstRow(part, j);
    const length = endRow(part, j, source.rows) - first;
    copy(source.col(j, first, length), target.col(j, first, length));
  }
}

/** Copies a real matrix into one that may be complex. */
export function copyReal(source: Operand, target: Matrix): void {
  if (target.width === 1) return copy(source, target);
  for (let j = 0; j < source.cols; j++) for (let i = 0; i < source.rows; i++) target.set(i, j, source.get(i, j));
}

/** A copy with dense columns, in scratch memory; with `part`, zero outside it. */
export function clone(ws: Workspace, a: Operand, part?: Band): Matrix {
  const result = part ? ws.matrix(a.rows, a.cols, a.width) : ws.uncleared(a.rows, a.cols, a.width);
  if (part) copyPart(a, result, part);
  else copy(a, result);
  return result;
}

export function identity(ws: Workspace, rows: number, cols: number = rows): Matrix {
  const result = ws.matrix(rows, cols);
  for (let i = Math.min(rows, cols) - 1; i >= 0; i--) result.set(i, i, 1);
  return result;
}

/** Runs `body` on a, or where its columns are not dense on a copy, which takes as much scratch, and copies back. */
export function withDenseColumns<T>(ws: Workspace, a: Matrix, body: (a: Matrix) => T): T {
  if (a.hasDenseColumns) return body(a);
  return ws.frame(() => {
    const dense = clone(ws, a);
    const result = body(dense);
    copy(dense, a);
    return result;
  });
}

export function conjugate(a: Matrix): void {
  if (a.width === 2) copy(a.conj, a);
}

/** The largest size of a real or imaginary part. */
export function maxAbs(a: Operand, part: Band = WHOLE): number {
  return largestPart(a, part) ?? largestByLoop(a, part);
}

function largestByLoop(a: Operand, part: Band): number {
  const { data, rowStep, width } = a;
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    const first = firstRow(part, j);
    const count = endRow(part, j, a.rows) - first;
    for (let top = a.index(first, j), last = top + width; top < last; top++) {
      for (let i = 0, at = top; i < count; i++, at += rowStep) {
        const size = Math.abs(data[at]);
        if (size <= largest) continue;
        if (size !== size) return size;
        largest = size;
      }
    }
  }
  return largest;
}

/** The largest column sum. */
export function oneNorm(a: Operand): number {
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    let sum = 0;
    for (let i = 0; i < a.rows; i++) sum += a.abs(i, j);
    largest = Math.max(largest, sum);
  }
  return largest;
}

export function frobeniusNorm(a: Operand): number {
  let size = 0;
  for (let j = 0; j < a.cols; j++) size = hypot(size, norm(a.col(j)));
  return size;
}
