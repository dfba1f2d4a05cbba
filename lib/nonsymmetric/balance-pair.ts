// Balancing of a pair: an equivalence by permutations and by powers of two, so that nothing is rounded.
import type { Matrix } from '../core/matrix.js';
import { scaleToUnit } from '../core/scalars.js';
import type { Workspace } from '../core/workspace.js';
import { axpy, dot, gemm, scale } from '../kernels/index.js';
import { maxAbs } from '../primitives/dense/entries.js';
import { divideByPowers } from '../primitives/dense/exponents.js';
import { swap } from '../primitives/dense/permutations.js';
import { widestExponent } from './balance.js';
import type { Span } from './pencil.js';

/** For the rows and for the columns: outside the active part the exchanges, counted from 1, and within it the factors. */
export interface PairRecord {
  readonly left: Float64Array;
  readonly right: Float64Array;
}

/** The last row of the span with entries in one column at most, in either matrix, and that column. */
function findLoneEntry([a, b]: Matrix[], start: number, end: number): [number, number] | undefined {
  for (let i = end - 1; i >= start; i--) {
    let [count, column] = [0, end - 1];
    for (let j = start; j < end && count < 2; j++)
      if (a.abs(i, j) !== 0 || b.abs(i, j) !== 0) [count, column] = [count + 1, j];
    if (count < 2) return [i, column];
  }
  return undefined;
}

/** Permutes the rows and the columns of a pair, so that it is triangular outside the span that is returned. */
export function isolateInPair(pair: Matrix[], { left, right }: PairRecord): Span {
  const n = left.length;
  const exchange = (i: number, j: number, place: number): void => {
    [left[place], right[place]] = [i + 1, j + 1];
    for (const m of pair) {
      swap(m.row(i), m.row(place));
      swap(m.col(j), m.col(place));
    }
  };
  let [start, end] = [0, n];
  for (let at; end > 1 && (at = findLoneEntry(pair, 0, end));) exchange(at[0], at[1], --end);
  // Columns are the rows of the pair reflected in its antidiagonal.
  const reflected = pair.map((m) => m.t.flipRows.flipCols);
  for (let at; start < end - 1 && (at = findLoneEntry(reflected, n - end, n - start));) {
    exchange(n - 1 - at[1], n - 1 - at[0], start++);
  }
  left.fill(1, start, end);
  right.fill(1, start, end);
  return { start, end };
}

/**
 * Ward's exponents, those of the rows and then those of the columns: they bring the logarithms of all nonzero entries as
 * near to 0 as can be, in the sense of least squares. Conjugate gradients solve the normal equations.
 */
function wardExponents(ws: Workspace, blocks: Matrix[]): Matrix {
  const n = blocks[0].rows;
  const [x, residual, degrees, direction, image] = [0, 1, 2, 3, 4].map(() => ws.matrix(2 * n, 1, 1));
  const counts = ws.matrix(n, n, 1);
  const add = (m: Matrix, i: number, j: number, value: number): void => m.set(i, j, m.get(i, j) + value);
  for (const m of blocks) {
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) {
        const size = Math.max(Math.abs(m.get(i, j)), Math.abs(m.imag(i, j)));
        if (size === 0) continue;
        const exponent = Math.log2(size);
        add(counts, i, j, 1);
        add(degrees, i, 0, 1);
        add(degrees, n + j, 0, 1);
        add(residual, i, 0, -exponent);
        add(residual, n + j, 0, -exponent);
      }
    }
  }
  for (let step = 0, previous = Infinity; step < 2 * n + 10; step++) {
    for (let k = 0; k < 2 * n; k++) image.set(k, 0, residual.get(k) / (degrees.get(k) || 1));
    const size = dot(residual, image).re;
    if (!(size > 1e-6)) break;
    scale(size / previous, direction);
    axpy(1, image, direction);
    for (let k = 0; k < 2 * n; k++) image.set(k, 0, degrees.get(k) * direction.get(k));
    gemm(1, counts, direction.col(0, n), 1, image.col(0, 0, n));
    gemm(1, counts.t, direction.col(0, 0, n), 1, image.col(0, n));
    const length = size / dot(direction, image).re;
    axpy(length, direction, x);
    axpy(-length, image, residual);
    previous = size;
  }
  return x;
}

const NORM_SWEEPS = 20;

/**
 * Moves the exponents on by Lemonnier and Van Dooren's sweeps, which give the rows and the columns of the pair equal
 * norms. That undoes the harm that a few tiny entries do to Ward's.
 */
function equalizeLengths(ws: Workspace, blocks: Matrix[], exponents: Matrix): void {
  const n = blocks[0].rows;
  const squares = ws.matrix(n, n, 1);
  const logs = ws.matrix(n, n, 1);
  for (const m of blocks) {
    let top = -Infinity;
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) {
        logs.set(i, j, Math.log(m.abs(i, j)) + Math.LN2 * (exponents.get(i) + exponents.get(n + j)));
        top = Math.max(top, logs.get(i, j));
      }
    }
    if (top === -Infinity) continue;
    // Each matrix counts in units of its own norm.
    for (let j = 0; j < n; j++)
      for (let i = 0; i < n; i++) squares.set(i, j, squares.get(i, j) + Math.exp(2 * (logs.get(i, j) - top)));
  }
  const [rows, columns] = [ws.matrix(n, 1, 1), ws.matrix(n, 1, 1)];
  for (let k = 0; k < n; k++) columns.set(k, 0, 1);
  const balance = (m: Matrix, given: Matrix, factors: Matrix): void => {
    gemm(1, m, given, 0, factors);
    for (let k = 0; k < n; k++)
      factors.set(k, 0, factors.get(k) > 0 ? Math.min(1e150, Math.max(1e-150, 1 / factors.get(k))) : 1);
  };
  for (let sweep = 0; sweep < NORM_SWEEPS; sweep++) {
    balance(squares, columns, rows);
    balance(squares.t, rows, columns);
  }
  [rows, columns].forEach((factors, side) => {
    let mean = 0;
    for (let k = 0; k < n; k++) mean += Math.log2(factors.get(k)) / n;
    for (let k = 0; k < n; k++)
      exponents.set(side * n + k, 0, exponents.get(side * n + k) + (Math.log2(factors.get(k)) - mean) / 2);
  });
}

/** Ward's scaling, alone or followed by one that evens out the norms of the rows and columns. */
export type PairScaling = 'entries' | 'norms';

/**
 * Scales the rows and columns of a pair that lie in `active`, and records the factors there. It takes two real matrices
 * in scratch.
 */
export function equalizePair(
  ws: Workspace,
  pair: Matrix[],
  { start, end }: Span,
  record: PairRecord,
  method: PairScaling,
): void {
  const order = end - start;
  if (order < 2) return;
  const blocks = pair.map((m) => m.block(start, start, order, order));
  const wanted = ws.frame(() => {
    const exponents = wardExponents(ws, blocks);
    if (method === 'norms') equalizeLengths(ws, blocks, exponents);
    return Array.from({ length: 2 * order }, (_, k) => exponents.get(k));
  });
  const widest = widestExponent(ws.precision);
  // The rows go first, and each side stops short of overflow.
  [record.left, record.right].forEach((factors, side) => {
    const lines = pair.map((m) => (side === 0 ? m.t : m).columns(start, order));
    const exponents = wanted.slice(side * order, (side + 1) * order).map((exponent, k) => {
      const room = widest + Math.log2(scaleToUnit(Math.max(maxAbs(lines[0].col(k)), maxAbs(lines[1].col(k)))));
      return Math.max(-widest, Math.min(Math.round(exponent), widest, Math.max(0, room)));
    });
    for (const m of lines) divideByPowers(m, (_, k) => -exponents[k]);
    exponents.forEach((exponent, k) => (factors[start + k] = 2 ** exponent));
  });
}
