// Inputs for unit tests, and the checks that most of them end in.
import { dort01, residual } from '../drivers/ratios.js';
import { adjoint, fromEntries, get, type Dense, type Entry, type Width } from '../matgen/dense.js';
import { dlatmr, type Iseed } from '../matgen/dlarnd.js';

/** The strictest of the thresholds in LAPACK's input files for these decompositions. */
export const THRESHOLD = 20;

export const seeded = (seed: number): Iseed => [seed % 4096, (seed >> 12) % 4096, (31 * seed + 7) % 4096, 1];

export const gaussian = (rows: number, cols: number, width: Width, seed: number = 1): Dense =>
  dlatmr(rows, cols, width, 'normal', seeded(seed));

export const fromRows = (rows: Entry[][], width: Width = 1): Dense =>
  fromEntries(rows.length, rows[0]?.length ?? 0, width, (i, j) => rows[i][j]);

export const upperTriangle = (a: Dense): Dense =>
  fromEntries(a.rows, a.cols, a.width, (i, j) => (i <= j ? get(a, i, j) : 0));

/** Checks ‖computed − exact‖ against ‖scale‖, by LAPACK's ratio. */
export function expectNear(computed: Dense, exact: Dense, scale: Dense = exact): void {
  expect([computed.rows, computed.cols]).toEqual([exact.rows, exact.cols]);
  expect(residual(computed, exact, Math.max(exact.rows, exact.cols), scale)).toBeLessThan(THRESHOLD);
}

/** Checks that the columns are orthonormal, or the rows where there are fewer. */
export function expectOrthonormal(...factors: Dense[]): void {
  for (const q of factors) expect(dort01(q.rows >= q.cols ? q : adjoint(q))).toBeLessThan(THRESHOLD);
}

/** Checks each value against its own size, or against `scale`. */
export function expectValues(
  computed: ArrayLike<number>,
  exact: ArrayLike<number>,
  tolerance: number,
  scale?: number,
): void {
  expect(computed.length).toBe(exact.length);
  for (let i = 0; i < exact.length; i++) {
    expect(Math.abs(computed[i] - exact[i])).toBeLessThanOrEqual(tolerance * (scale ?? Math.abs(exact[i])));
  }
}
