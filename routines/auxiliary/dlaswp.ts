import { partLoops } from '../../lib/blas/precisions.js';
import { quickFamily } from '../call/quick.js';

/**
 * Makes a series of row exchanges, such as `dgetrf` reports.
 *
 * @param n - Columns of A. Zero or less means none.
 * @param a - A. Gets the exchanged rows.
 * @param lda - At least k2, and every row that `ipiv` names.
 * @param k1 - The first row to exchange, counted from 1.
 * @param k2 - The last. If it is less than k1, nothing is done.
 * @param ipiv - Entry k1 + (k − k1)·|incx| names the row to exchange with row k.
 * @param incx - Distance between the entries of `ipiv`. If negative, the exchanges are made last first; if zero, not at
 *   all.
 */
export const [slaswp, dlaswp, claswp, zlaswp] = quickFamily(
  'slaswp dlaswp claswp zlaswp',
  'n a:x[] lda k1 k2 ipiv:i[] incx',
  (call, n, a, lda, k1, k2, ipiv, incx) => {
    call.whole('n', n);
    call.whole('k1', k1);
    call.whole('k2', k2);
    call.whole('incx', incx);
    if (n <= 0 || k2 < k1 || incx === 0) return;
    if (k1 < 1) call.mustBe('k1', 'at least 1');
    call.leading('lda', lda, k2, 'k2');
    const last = k1 + (k2 - k1) * Math.abs(incx);
    call.array('ipiv', 'Int32Array', last);
    let rows = k2;
    for (let k = k1; k <= last; k += Math.abs(incx)) {
      const row = ipiv[k - 1];
      if (row < 1 || row > lda)
        call.refuse('ipiv', `has ${row} in entry ${k}, but must have a row from 1 to lda = ${lda}`);
      rows = Math.max(rows, row);
    }
    call.matrix('a', a, rows, n, lda);
    partLoops(call).exchangeRows(call.width, n, a, lda, k1 - 1, k2, ipiv, incx);
  },
);
