import { multiply } from '../../lib/blas/level3.js';
import { quickFamily } from '../call/quick.js';
import { opOf } from './operands.js';
import { applied, view } from './products.js';

/**
 * Multiplies two general matrices: C ← α·op(A)·op(B) + β·C.
 *
 * @param transa - `'N'` for op(A) = A, `'T'` for Aᵀ, `'C'` for Aᴴ.
 * @param transb - The same for B.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param k - Columns of op(A), and rows of op(B).
 * @param alpha - α. If it is zero, A and B are not read.
 * @param a - A: m×k if `transa` is `'N'`, else k×m.
 * @param lda - At least 1, and the rows of A.
 * @param b - B: k×n if `transb` is `'N'`, else n×k.
 * @param ldb - At least 1, and the rows of B.
 * @param beta - β. If it is zero, C is not read.
 * @param c - The m×n matrix C. Gets the result.
 * @param ldc - At least max(1, m).
 */
export const [sgemm, dgemm, cgemm, zgemm] = quickFamily(
  'sgemm dgemm cgemm zgemm',
  'transa:NTC transb:NTC m n k alpha:x a:x[] lda b:x[] ldb beta:x c:x[] ldc',
  (call, transa, transb, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc) => {
    const opA = opOf(call, transa, 'transa');
    const opB = opOf(call, transb, 'transb');
    const [plainA, plainB] = [opA === 'N', opB === 'N'];
    call.size('m', m);
    call.size('n', n);
    call.size('k', k);
    call.leading('lda', lda, plainA ? m : k, plainA ? 'm' : 'k');
    call.leading('ldb', ldb, plainB ? k : n, plainB ? 'k' : 'n');
    call.leading('ldc', ldc, m, 'm');
    call.scalar('alpha', alpha);
    call.scalar('beta', beta);
    if (m === 0 || n === 0) return;
    const left = applied(opA, view(call, 'a', a, plainA ? m : k, plainA ? k : m, lda));
    const right = applied(opB, view(call, 'b', b, plainB ? k : n, plainB ? n : k, ldb));
    const sum = view(call, 'c', c, m, n, ldc);
    if (!call.forwarded(m * n * k)) multiply(call, alpha, left, right, beta, sum);
  },
);
