// The test ratios that the drivers share. Each is an error in units of what rounding explains; a NaN stays NaN or
// becomes 1/ulp, and so never passes.
import { addInner, copy, inner, norm1, product } from '../matgen/blas.js';
import { adjoint, diagonal, fromEntries, get, identity, minus, parts, type Dense } from '../matgen/dense.js';
import { phase } from '../matgen/reflections.js';

export const ULP = 2 ** -52;
export const UNDERFLOW = 2 ** -1022;

/** The ratio of a test that can only hold or fail. */
export const verdict = (holds: boolean): number => (holds ? 0 : 1 / ULP);

export const worst = (ratios: Iterable<number>): number => Math.max(0, ...ratios);

/** ‖computed − exact‖ / (order·‖scale‖·ulp). */
export function residual(computed: Dense, exact: Dense, order: number, scale = exact): number {
  const [error, size] = [norm1(minus(computed, exact)), norm1(scale)];
  return size === 0 ? verdict(error === 0) : error / size / (Math.max(1, order) * ULP);
}

/** ‖I − QᴴQ‖. */
export const departure = (q: Dense): number => norm1(addInner(identity(q.cols, q.width), -1, q, q));

/** ‖I − QᴴQ‖ / (rows·ulp), for orthonormal columns. */
export const dort01 = (q: Dense): number => departure(q) / (Math.max(1, q.rows) * ULP);

/** How far the first `count` columns of V are from U's, but for their signs or phases; or from orthonormal. */
export function dort03(u: Dense, v: Dense, count: number): number {
  const { rows, width } = u;
  const [mine, theirs] = [copy(u, rows, count), copy(v, rows, count)];
  const phases = diagonal(count, count, width, (j) =>
    phase(get(inner(copy(v, rows, 1, 0, j), copy(u, rows, 1, 0, j)), 0, 0)),
  );
  const difference = minus(product(theirs, phases), mine);
  const moduli = fromEntries(rows, count, 1, (i, j) => Math.hypot(...parts(get(difference, i, j))));
  const largest = moduli.data.reduce((a, b) => Math.max(a, b), 0);
  return Math.max(largest / (Math.max(1, rows) * ULP), dort01(v));
}

/** ‖A − U·middle·Vᴴ‖ / (n·‖A‖·ulp), from as many columns of U and rows of Vᴴ as the square `middle` has. */
export function dbdt01(a: Dense, u: Dense, middle: Dense, vt: Dense): number {
  return residual(product(copy(u, u.rows, middle.rows), middle, copy(vt, middle.cols)), a, a.cols);
}

/** ‖B − U·C‖ / (max(m, n)·‖B‖·ulp). */
export const dbdt02 = (b: Dense, u: Dense, c: Dense): number => residual(product(u, c), b, Math.max(b.rows, b.cols));

export interface Svd {
  u: Dense;
  s: Float64Array;
  vt: Dense;
}

/** The residual, the orthogonality of U and of V, and whether the values are non-negative and falling. */
export function svdRatios(a: Dense, { u, s, vt }: Svd): [number, number, number, number] {
  const middle = diagonal(s.length, s.length, a.width, (i) => s[i]);
  const falling = s.every((value, i) => value >= (s[i + 1] ?? 0));
  return [dbdt01(a, u, middle, vt), dort01(u), dort01(adjoint(vt)), verdict(falling)];
}

/** The largest difference between two lists of values, each in its own `unit`. */
export function disagreement(s: Float64Array, t: Float64Array, unit: (i: number) => number): number {
  return worst(s.map((value, i) => Math.abs(value - t[i]) / unit(i)));
}
