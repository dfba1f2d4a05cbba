import { full } from '../../lib/blas/layout.js';
import { partLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { partOf } from './parts.js';

/**
 * Copies a matrix or one of its trapezoids.
 *
 * @param uplo - `'U'` for the upper trapezoid, `'L'` for the lower; any other letter for the whole matrix.
 * @param m - Rows. Zero or less means none.
 * @param n - Columns. Zero or less means none.
 * @param a - A.
 * @param lda - At least m.
 * @param b - Gets that part of A. The rest is left alone.
 * @param ldb - At least m.
 */
export const [slacpy, dlacpy, clacpy, zlacpy] = quickFamily(
  'slacpy dlacpy clacpy zlacpy',
  'uplo:ULAFGN m n a:x[] lda b:x[] ldb',
  (call, uplo, m, n, a, lda, b, ldb) => {
    call.whole('m', m);
    call.whole('n', n);
    if (m <= 0 || n <= 0) return;
    call.leading('lda', lda, m, 'm');
    call.leading('ldb', ldb, m, 'm');
    call.matrix('a', a, m, n, lda);
    call.matrix('b', b, m, n, ldb);
    partLoops(call).copyPart(call.width, partOf(call, uplo, a, m, n, lda), full(b, m, n, ldb));
  },
);
