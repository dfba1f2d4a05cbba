// What the tests of the SVD share.
import * as iteration from '../../lib/svd/qr-iteration.js';
import { svdRatios, type Svd } from '../drivers/ratios.js';
import type { Dense } from '../matgen/dense.js';
import { THRESHOLD } from './matrices.js';

/** Checks the residual, the orthogonality of both factors, and that the values fall and none is −0. */
export function expectSvd(a: Dense, svd: Svd): void {
  expect([svd.u.rows, svd.s.length, svd.vt.cols]).toEqual([a.rows, Math.min(a.rows, a.cols), a.cols]);
  expect(svdRatios(a, svd).filter((ratio) => !(ratio < THRESHOLD))).toEqual([]);
  expect(svd.s.some((value) => Object.is(value, -0))).toBe(false);
}

/** A bidiagonal matrix with a zero on its diagonal, for which Fortran gives −0, and its largest value. */
export const SINGULAR_BAND = {
  d: Float64Array.from({ length: 10 }, (_, i) => i - 4),
  e: Float64Array.from({ length: 9 }, (_, i) => i + 2),
  largest: 12.514281925958244,
};

/** Runs `body` with a QR iteration that gives up at once. */
export function withoutQrIteration<T>(body: () => T): T {
  const spy = jest.spyOn(iteration, 'iterateQr').mockReturnValue();
  try {
    return body();
  } finally {
    spy.mockRestore();
  }
}
