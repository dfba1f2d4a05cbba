import { normOf } from '../../lib/blas/auxiliary.js';
import { quickFamily } from '../call/quick.js';
import { checkNorm, partOf } from './parts.js';

/**
 * Computes a norm of a triangular or trapezoidal matrix.
 *
 * @param norm - `'M'` for the largest modulus; `'1'` or `'O'` for the largest column sum; `'I'` for the largest row
 *   sum; `'F'` or `'E'` for the Frobenius norm.
 * @param uplo - `'U'` if A is upper trapezoidal, `'L'` if lower.
 * @param diag - `'U'` takes the diagonal to be ones, `'N'` reads it.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - A. What lies outside the trapezoid is not read.
 * @param lda - At least max(1, m).
 * @param work - m numbers with `'I'`; otherwise not referenced.
 * @returns The norm: 0 for an empty matrix, and NaN if an entry is NaN.
 */
export const [slantr, dlantr, clantr, zlantr] = quickFamily(
  'slantr dlantr clantr zlantr',
  'norm:M1OIFE uplo:UL diag:NU m n a:x[] lda work:r[] => r',
  (call, norm, uplo, diag, m, n, a, lda, work) => {
    const kind = checkNorm(call, norm);
    const lower = call.option('uplo', uplo, 'UL') === 'L';
    const unit = call.option('diag', diag, 'NU') === 'U';
    call.size('m', m);
    call.size('n', n);
    call.leading('lda', lda, m, 'm');
    call.matrix('a', a, m, n, lda);
    if (m === 0 || n === 0) return 0;
    call.reals('work', work, kind === 'rows' ? m : 0);
    const part = partOf(call, uplo, a, m, n, lda);
    return unit
      ? normOf(call, kind, part.strict(lower), { mirrored: false, diagonal: () => 1 })
      : normOf(call, kind, part);
  },
);
