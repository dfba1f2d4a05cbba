import { imagOf, realOf } from '../../lib/blas/layout.js';
import { partLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';
import { partOf } from './parts.js';

/**
 * Fills a matrix or one of its trapezoids with one value, and the diagonal with another.
 *
 * @param uplo - `'U'` for the upper trapezoid, `'L'` for the lower; any other letter for the whole matrix.
 * @param m - Rows. Zero or less means none.
 * @param n - Columns. Zero or less means none.
 * @param alpha - The value off the diagonal.
 * @param beta - The value on the diagonal.
 * @param a - Gets them in that part. The rest is left alone.
 * @param lda - At least m.
 */
export const [slaset, dlaset, claset, zlaset] = quickFamily(
  'slaset dlaset claset zlaset',
  'uplo:ULAFGN m n alpha:x beta:x a:x[] lda',
  (call, uplo, m, n, alpha, beta, a, lda) => {
    call.whole('m', m);
    call.whole('n', n);
    call.scalar('alpha', alpha);
    call.scalar('beta', beta);
    if (m <= 0 || n <= 0) return;
    call.leading('lda', lda, m, 'm');
    call.matrix('a', a, m, n, lda);
    const part = partOf(call, uplo, a, m, n, lda);
    const { fillPart } = partLoops(call);
    fillPart(call.width, realOf(alpha), imagOf(alpha), part);
    fillPart(call.width, realOf(beta), imagOf(beta), part.within(0, 0));
  },
);
