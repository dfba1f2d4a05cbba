// Elimination a column at a time, within a band. A dense matrix is a band that reaches its corners.
import type { Matrix } from '../../core/matrix.js';

/** Takes the entry at `factor`, conjugated if `sign` is −1, times `count` entries down from p, from those down from q. */
function subtractMultiple(a: Matrix, count: number, factor: number, sign: number, p: number, q: number): void {
  const { data, rowStep } = a;
  const re = data[factor];
  if (a.width === 1) {
    for (; count > 0; count--, p += rowStep, q += rowStep) data[q] -= re * data[p];
    return;
  }
  const im = sign * data[factor + 1];
  for (; count > 0; count--, p += rowStep, q += rowStep) {
    data[q] -= re * data[p] - im * data[p + 1];
    data[q + 1] -= re * data[p + 1] + im * data[p];
  }
}

/** The same below three real factors, side by side from q on. One loop for all has less to check. */
function subtractThrice({ data, rowStep, colStep }: Matrix, count: number, p: number, q: number): void {
  const first = data[q];
  const second = data[q + colStep];
  const third = data[q + 2 * colStep];
  for (; count > 0; count--, p += rowStep) {
    const multiplier = data[p];
    q += rowStep;
    data[q] -= first * multiplier;
    data[q + colStep] -= second * multiplier;
    data[q + 2 * colStep] -= third * multiplier;
  }
}

/** Divides the `count` entries below (k, k) by it. */
function divideBelow(a: Matrix, k: number, count: number): void {
  const { data, rowStep } = a;
  if (a.width === 1) {
    const pivot = a.get(k, k);
    for (let p = a.index(k + 1, k); count > 0; count--, p += rowStep) data[p] /= pivot;
    return;
  }
  const pivot = a.at(k, k);
  for (let i = k + 1; i <= k + count; i++) a.put(i, k, a.at(i, k).over(pivot));
}

/** The first row, from k to k + count, with the largest |re| + |im| in column k. */
function pivotRow(a: Matrix, k: number, count: number): number {
  const { data, rowStep, width } = a;
  let largest = 0;
  let row = k;
  for (let i = k, at = a.index(k, k); i <= k + count; i++, at += rowStep) {
    const size = width === 1 ? Math.abs(data[at]) : Math.abs(data[at]) + Math.abs(data[at + 1]);
    if (size <= largest) continue;
    largest = size;
    row = i;
  }
  return row;
}

/** Exchanges rows i and k, from column `first` up to `end`. */
export function exchangeTwoRows(a: Matrix, i: number, k: number, first: number, end: number): void {
  const { data, colStep } = a;
  for (let part = 0; part < a.width && i !== k; part++) {
    for (let j = first, p = a.index(i, j) + part, q = a.index(k, j) + part; j < end; j++, p += colStep, q += colStep) {
      const old = data[p];
      data[p] = data[q];
      data[q] = old;
    }
  }
}

/**
 * Gaussian elimination with partial pivoting, with `below` and `above` diagonals beside the main one, and room for
 * `below` more above. With `wholeRows`, exchanges reach the multipliers too, which a band has no room for.
 */
export function eliminateInBand(a: Matrix, below: number, above: number, pivots: Int32Array, wholeRows: boolean): void {
  const { rows, cols, rowStep, colStep } = a;
  for (let k = 0, edge = 0; k < Math.min(rows, cols); k++) {
    const count = Math.min(below, rows - k - 1);
    const row = pivotRow(a, k, count);
    pivots[k] = row + 1;
    if (a.get(row, k) === 0 && a.imag(row, k) === 0) continue;
    // The rows so far are zero from this column on.
    edge = Math.min(cols, Math.max(edge, row + above + 1));
    exchangeTwoRows(a, k, row, wholeRows ? 0 : k, edge);
    divideBelow(a, k, count);
    const multipliers = a.index(k + 1, k);
    let j = k + 1;
    for (; a.width === 1 && j + 3 <= edge; j += 3) subtractThrice(a, count, multipliers, a.index(k, j));
    for (let at = a.index(k, j); j < edge; j++, at += colStep)
      subtractMultiple(a, count, at, 1, multipliers, at + rowStep);
  }
}

/** Cholesky's method on the main diagonal and `below` more. Returns 0, or the place from 1 of a pivot that is not positive. */
export function choleskyInBand(a: Matrix, below: number): number {
  const { rows, rowStep, colStep } = a;
  for (let k = 0; k < rows; k++) {
    const pivot = a.get(k, k);
    a.set(k, k, pivot > 0 ? Math.sqrt(pivot) : pivot);
    if (!(pivot > 0)) return k + 1;
    let count = Math.min(below, rows - k - 1);
    divideBelow(a, k, count);
    for (let p = a.index(k + 1, k), q = p + colStep; count > 0; count--, p += rowStep, q += rowStep + colStep) {
      subtractMultiple(a, count, p, -1, p, q);
    }
  }
  return 0;
}
