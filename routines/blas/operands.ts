// The checks that the BLAS share, and their arrays as the loops see them.
import { banded, bandedTriangle, full, type Layout, packed, trapezoid } from '../../lib/blas/layout.js';
import type { Op } from '../../lib/blas/level2.js';
import type { Floats } from '../call/arguments.js';
import type { QuickCall } from '../call/quick.js';

export const isLower = (call: QuickCall, uplo: string): boolean => call.option('uplo', uplo, 'UL') === 'L';
export const isUnit = (call: QuickCall, diag: string): boolean => call.option('diag', diag, 'NU') === 'U';
export const opOf = (call: QuickCall, trans: string, name = 'trans'): Op => call.option(name, trans, 'NTC') as Op;

/** Checks the two vectors of a routine of level 1, and returns whether they have entries. */
export function checkPair(call: QuickCall, n: number, x: Floats, incx: number, y: Floats, incy: number): boolean {
  call.whole('n', n);
  call.whole('incx', incx);
  call.whole('incy', incy);
  call.vector('x', x, n, incx);
  call.vector('y', y, n, incy);
  return n > 0;
}

/** The same for a routine of one vector, which counts as empty unless its increment is positive. */
export function checkForward(call: QuickCall, n: number, x: Floats, incx: number): boolean {
  call.whole('n', n);
  call.whole('incx', incx);
  if (n <= 0 || incx <= 0) return false;
  call.vector('x', x, n, incx);
  return true;
}

export function general(call: QuickCall, a: Floats, m: number, n: number, lda: number): Layout {
  call.matrix('a', a, m, n, lda);
  return full(a, m, n, lda);
}

export function triangle(call: QuickCall, a: Floats, lower: boolean, n: number, lda: number): Layout {
  call.matrix('a', a, n, n, lda);
  return trapezoid(a, lower, n, n, lda);
}

export function band(call: QuickCall, a: Floats, m: number, n: number, kl: number, ku: number, lda: number): Layout {
  call.matrix('a', a, kl + ku + 1, n, lda);
  return banded(a, m, n, kl, ku, lda);
}

export function bandTriangle(call: QuickCall, a: Floats, lower: boolean, n: number, k: number, lda: number): Layout {
  call.matrix('a', a, k + 1, n, lda);
  return bandedTriangle(a, lower, n, k, lda);
}

export function packedTriangle(call: QuickCall, ap: Floats, lower: boolean, n: number): Layout {
  call.entries('ap', ap, (n * (n + 1)) / 2);
  return packed(ap, lower, n);
}
