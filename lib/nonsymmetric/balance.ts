// Parlett and Reinsch's balancing: a similarity by a permutation and by powers of two, so that nothing is rounded.
import type { Matrix } from '../core/matrix.js';
import { DOUBLE, type Precision } from '../core/precision.js';
import { maxAbs } from '../primitives/dense/entries.js';
import { swap } from '../primitives/dense/permutations.js';
import { norm, scale } from '../kernels/index.js';
import type { Span } from './pencil.js';
import { LARGEST_ENTRY } from './range.js';
import type { Side } from './spectrum.js';

/** A scale factor stays within 2 to the plus or minus this, and so does not overflow an eigenvector. */
export const widestExponent = ({ single }: Precision): number => (single ? 110 : 900);
/** A step is taken only if it shrinks the norms of its row and column to this share. */
const WORTHWHILE = 0.95;

/** The last k in the span for which row k has no entry off the diagonal within the span, in any matrix; or −1. */
function findIsolatedRow(matrices: Matrix[], start: number, end: number): number {
  const isIsolated = (m: Matrix, k: number): boolean => {
    for (let j = start; j < end; j++) if (j !== k && m.abs(k, j) !== 0) return false;
    return true;
  };
  for (let k = end - 1; k >= start; k--) if (matrices.every((m) => isIsolated(m, k))) return k;
  return -1;
}

/**
 * Permutes the matrices alike, so that they are triangular outside the span that is returned. There, `record` gets the
 * index, counted from 1, with which each row and column was exchanged.
 */
export function isolateEigenvalues(matrices: Matrix[], record: Float64Array): Span {
  const n = record.length;
  const exchange = (k: number, place: number): void => {
    record[place] = k + 1;
    for (const m of matrices) for (const side of [m, m.t]) swap(side.col(k), side.col(place));
  };
  let [start, end] = [0, n];
  for (let k; end > 1 && (k = findIsolatedRow(matrices, 0, end)) >= 0;) exchange(k, --end);
  // The first isolated column is the last isolated row of the matrix reflected in its antidiagonal.
  const reflected = matrices.map((m) => m.t.flipRows.flipCols);
  for (let k; start < end - 1 && (k = findIsolatedRow(reflected, n - end, n - start)) >= 0;) {
    exchange(n - 1 - k, start++);
  }
  record.fill(1, start, end);
  return { start, end };
}

/**
 * The power of two by which to multiply column k and divide row k. The norms count the diagonal entry, as James, Langou
 * and Lowery advise: balancing a nearly triangular matrix any further would spoil its eigenvectors.
 */
function balancingFactor(a: Matrix, k: number, { start, end }: Span, soFar: number, precision: Precision): number {
  const column = norm(a.col(k, start, end - start));
  const row = norm(a.row(k, start, end - start));
  if (column === 0 || row === 0 || (row < 2 * column && column < 2 * row)) return 1;
  const wanted = Math.ceil((Math.log2(row) - Math.log2(column) - 1) / 2);
  if (wanted === 0 || !Number.isFinite(wanted)) return 1;
  const direction = Math.sign(wanted);
  const widest = widestExponent(precision);
  const room = Math.floor(
    Math.log2(Math.min(LARGEST_ENTRY, precision.largest / 16) / maxAbs(wanted > 0 ? a.col(k) : a.row(k))),
  );
  const steps = Math.min(Math.abs(wanted), room, widest, widest - direction * Math.log2(soFar));
  const factor = 2 ** (direction * Math.max(0, Math.round(steps)));
  return column * factor + row / factor < WORTHWHILE * (column + row) ? factor : 1;
}

/** a ← D⁻¹·a·D, so that within `active` each row has about the norm of its column. There, `record` is ones, and gets D. */
export function equalizeNorms(a: Matrix, active: Span, record: Float64Array, precision: Precision = DOUBLE): void {
  for (let sweeps = 0, changed = true; changed && sweeps < 100 + a.rows; sweeps++) {
    changed = false;
    for (let k = active.start; k < active.end; k++) {
      const factor = balancingFactor(a, k, active, record[k], precision);
      if (factor === 1) continue;
      const diagonal = a.at(k, k);
      scale(factor, a.col(k));
      scale(1 / factor, a.row(k));
      a.put(k, k, diagonal);
      record[k] *= factor;
      changed = true;
    }
  }
}

/** Undoes `equalizeNorms` in left or right eigenvectors. */
export function undoScaling(vectors: Matrix, side: Side, active: Span, record: Float64Array): void {
  for (let k = active.start; k < active.end; k++) {
    scale(side === 'right' ? record[k] : 1 / record[k], vectors.row(k));
  }
}

/** Undoes `isolateEigenvalues` in eigenvectors. */
export function undoIsolation(vectors: Matrix, active: Span, record: Float64Array): void {
  const exchange = (k: number): void => swap(vectors.row(k), vectors.row(record[k] - 1));
  for (let k = active.start - 1; k >= 0; k--) exchange(k);
  for (let k = active.end; k < record.length; k++) exchange(k);
}
