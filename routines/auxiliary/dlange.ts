import { normOf } from '../../lib/blas/auxiliary.js';
import { full } from '../../lib/blas/layout.js';
import { quickFamily } from '../call/quick.js';
import { checkNorm } from './parts.js';

/**
 * Computes a norm of a general matrix.
 *
 * @param norm - `'M'` for the largest modulus; `'1'` or `'O'` for the largest column sum; `'I'` for the largest row
 *   sum; `'F'` or `'E'` for the Frobenius norm.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A.
 * @param lda - At least max(1, m).
 * @param work - m numbers with `'I'`; otherwise not referenced.
 * @returns The norm: 0 for an empty matrix, and NaN if an entry is NaN.
 */
export const [slange, dlange, clange, zlange] = quickFamily(
  'slange dlange clange zlange',
  'norm:M1OIFE m n a:x[] lda work:r[] => r',
  (call, norm, m, n, a, lda, work) => {
    const kind = checkNorm(call, norm);
    call.size('m', m);
    call.size('n', n);
    call.leading('lda', lda, m, 'm');
    call.matrix('a', a, m, n, lda);
    if (m === 0 || n === 0) return 0;
    call.reals('work', work, kind === 'rows' ? m : 0);
    return normOf(call, kind, full(a, m, n, lda));
  },
);
