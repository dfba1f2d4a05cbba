// Reference values, computed with integers that stand for fixed-point numbers. They share no code with the library.
import type { Dense } from '../matgen/dense.js';

/** A real matrix as its columns, each entry multiplied by 2^`bits`. A complex A + iB is held as [A −B; B A]. */
export interface Precise {
  readonly columns: bigint[][];
  readonly bits: bigint;
  readonly width: number;
}

function toFixed(x: number, bits: bigint): bigint {
  let shift = bits;
  for (; !Number.isInteger(x); shift -= 32n) x *= 2 ** 32;
  return BigInt(x) << shift;
}

export function toNumber(x: bigint, bits: bigint): number {
  const dropped = Math.max(0, x.toString(2).length - 100);
  const half = (dropped - Number(bits)) / 2;
  return Number(x >> BigInt(dropped)) * 2 ** Math.floor(half) * 2 ** Math.ceil(half);
}

const abs = (x: bigint): bigint => (x < 0n ? -x : x);
export const dot = (x: bigint[], y: bigint[]): bigint => x.reduce((sum, entry, i) => sum + entry * y[i], 0n);
const transposed = (columns: bigint[][]): bigint[][] => (columns[0] ?? []).map((_, i) => columns.map((x) => x[i]));

export function sqrt(x: bigint): bigint {
  if (x === 0n) return x;
  for (let root = 1n << BigInt(2 * x.toString(16).length); ;) {
    const next = (root + x / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** The matrix, with `bits` binary places. The default serves entries and results from 1e-70 to 1e20. */
export function precise({ rows, cols, width, ld, data }: Dense, bits: number = 400): Precise {
  const entry = (i: number, j: number) => {
    const [lower, right] = [Number(i >= rows), Number(j >= cols)];
    const value = data[width * ((i % rows) + (j % cols) * ld) + (lower ^ right)];
    return toFixed(right > lower ? -value : value, BigInt(bits));
  };
  const column = (j: number) => Array.from({ length: width * rows }, (_, i) => entry(i, j));
  return { columns: Array.from({ length: width * cols }, (_, j) => column(j)), bits: BigInt(bits), width };
}

export const preciseAdjoint = (a: Precise): Precise => ({ ...a, columns: transposed(a.columns) });

export function preciseProduct(...factors: Precise[]): Precise {
  return factors.reduce((a, b) => {
    const rows = transposed(a.columns);
    return { ...a, columns: b.columns.map((column) => rows.map((row) => dot(row, column) >> a.bits)) };
  });
}

/** The inverse, by Gauss and Jordan's elimination on the columns. */
export function preciseInverse(a: Precise): Precise {
  const { bits } = a;
  const n = a.columns.length;
  let work = a.columns.map((column, j) => [...column, ...column.map((_, i) => (i === j ? 1n << bits : 0n))]);
  for (let k = 0; k < n; k++) {
    for (let j = k; j < n; j++) if (abs(work[j][k]) > abs(work[k][k])) [work[j], work[k]] = [work[k], work[j]];
    const pivot = work[k].map((entry) => (entry << bits) / work[k][k]);
    work = work.map((x, j) => (j === k ? pivot : x.map((entry, i) => entry - ((x[k] * pivot[i]) >> bits))));
  }
  return { ...a, columns: work.map((column) => column.slice(n)) };
}

/** The upper triangular R with Rᴴ·R = a. Only the singular values of its products mean anything if a is complex. */
export function preciseCholesky(a: Precise): Precise {
  const columns = a.columns.map((column) => column.map(() => 0n));
  columns.forEach((column, j) => {
    for (let i = 0; i <= j; i++) {
      const rest = (a.columns[j][i] << a.bits) - dot(columns[i], column);
      column[i] = i < j ? rest / columns[i][i] : sqrt(rest);
    }
  });
  return { ...a, columns };
}

/** Rotates the vectors in pairs until they are orthogonal to all but the last few places. */
function orthogonalize(vectors: bigint[][], bits: bigint): void {
  for (let sweep = 0, rotated = true; rotated; sweep++) {
    if (sweep > 100) throw new Error('the reference SVD did not converge');
    rotated = false;
    for (let j = 1; j < vectors.length; j++) {
      for (let i = 0; i < j; i++) {
        const [x, y] = [vectors[i], vectors[j]];
        const [xx, xy, yy] = [dot(x, x), dot(x, y), dot(y, y)];
        if (xy * xy <= (xx + yy) << 40n) continue;
        const along = (xx - yy) / 2n + (xx < yy ? -1n : 1n) * sqrt((xx - yy) ** 2n / 4n + xy * xy);
        const tangent = (xy << bits) / along;
        const c = (1n << (2n * bits)) / sqrt((1n << (2n * bits)) + tangent * tangent);
        const s = (c * tangent) >> bits;
        if (abs(s) < 1n << 10n) continue;
        vectors[i] = x.map((entry, k) => (c * entry + s * y[k]) >> bits);
        vectors[j] = y.map((entry, k) => (c * entry - s * x[k]) >> bits);
        rotated = true;
      }
    }
  }
}

function fixedSingularValues({ columns, bits, width }: Precise): bigint[] {
  const vectors = columns.length > (columns[0]?.length ?? 0) ? transposed(columns) : [...columns];
  orthogonalize(vectors, bits);
  const values = vectors.map((x) => sqrt(dot(x, x))).sort((x, y) => Number(y - x));
  return values.filter((_, k) => k % width === 0);
}

/** The singular values, falling. */
export function preciseSingularValues(a: Precise): number[] {
  return fixedSingularValues(a).map((value) => toNumber(value, a.bits));
}

/** The eigenvalues of a Hermitian matrix, rising. */
export function preciseEigenvalues(a: Precise): number[] {
  const shift = sqrt(dot(a.columns.flat(), a.columns.flat()));
  const columns = a.columns.map((column, j) => column.map((entry, i) => (i === j ? entry + shift : entry)));
  const values = fixedSingularValues({ ...a, columns });
  return values.map((value) => toNumber(value - shift, a.bits)).reverse();
}

/** xᴴAx / xᴴBx for each column x, from the lower triangles. Its error is the square of an eigenvector's. */
export function preciseRayleighQuotients(vectors: Dense, a: Dense, b: Dense): number[] {
  const whole = precise(vectors, 200);
  const x = { ...whole, columns: whole.columns.slice(0, vectors.cols) };
  const [above, below] = [a, b].map((matrix) => {
    const { columns, ...rest } = precise(matrix, 200);
    const n = matrix.rows;
    const mirrored = columns.map((column, j) => column.map((entry, i) => (i % n < j % n ? columns[i][j] : entry)));
    return preciseProduct({ ...rest, columns: mirrored }, x).columns.map((image, j) => dot(x.columns[j], image));
  });
  return above.map((value, j) => toNumber((value << 400n) / below[j], 400n));
}
