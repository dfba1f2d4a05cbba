import { level2 } from '../../lib/blas/level2.js';
import { quickFamily } from '../call/quick.js';
import { bandTriangle, isLower, isUnit, opOf } from './operands.js';

/**
 * Solves a triangular band system for one vector: x ← op(A)⁻¹·x. There is no test for singularity: a zero on the
 * diagonal gives Infinity or NaN.
 *
 * @param uplo - `'U'` if A is upper triangular, `'L'` if lower.
 * @param trans - `'N'` for op(A) = A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param diag - `'U'` takes the diagonal to be ones, `'N'` reads it.
 * @param n - Order of A.
 * @param k - Diagonals on one side of the main one.
 * @param a - The triangle in band storage: entry (i, j) is in column j, in row k + 1 + i − j with `'U'`, or 1 + i − j
 *   with `'L'`.
 * @param lda - At least k + 1.
 * @param x - The right-hand side. Gets the solution.
 * @param incx - Distance between the entries of x; not zero. If negative, x runs backward from the far end.
 */
export const [stbsv, dtbsv, ctbsv, ztbsv] = quickFamily(
  'stbsv dtbsv ctbsv ztbsv',
  'uplo:UL trans:NTC diag:NU n k a:x[] lda x:x[] incx',
  (call, uplo, trans, diag, n, k, a, lda, x, incx) => {
    const lower = isLower(call, uplo);
    const op = opOf(call, trans);
    const unit = isUnit(call, diag);
    call.size('n', n);
    call.size('k', k);
    call.leading('lda', lda, k + 1, 'k + 1');
    call.increment('incx', incx);
    if (n === 0) return;
    const matrix = bandTriangle(call, a, lower, n, k, lda);
    call.vector('x', x, n, incx);
    if (!call.forwarded(n * Math.min(n, k + 1))) level2(call).solveTriangular(lower, op, unit, matrix, x, incx);
  },
);
